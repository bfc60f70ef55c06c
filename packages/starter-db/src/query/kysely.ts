import { aliasType } from '@vernal/core';
import { type ConnectionBuilder, Kysely, type TransactionBuilder } from 'kysely';
import { createRequire } from 'node:module';
import type { DataSource } from '../connection/data-source.js';

// A CommonJS application injects the Kysely class of kysely's CommonJS build.
const require = createRequire(import.meta.url);
aliasType(Kysely, () => require.cache[require.resolve('kysely')]?.exports.Kysely);

/** A Kysely that tells the data source when its own `transaction()` or `connection()` holds a connection. */
export class JoiningKysely extends Kysely<any> {
  readonly #dataSource: DataSource;

  constructor(dataSource: DataSource) {
    super({ dialect: dataSource.dialect });
    this.#dataSource = dataSource;
  }

  override transaction(): TransactionBuilder<any> {
    return this.#telling(super.transaction());
  }

  override connection(): ConnectionBuilder<any> {
    return this.#telling(super.connection());
  }

  /** Builders are immutable, so each one that a setter returns is wrapped in turn. */
  #telling<B extends object>(builder: B): B {
    const { transactions } = this.#dataSource;
    return new Proxy(builder, {
      get: (target: any, key) => {
        if (key === 'execute')
          return (work: (db: unknown) => Promise<unknown>) =>
            target.execute((db: unknown) => transactions.borrowing(() => work(db)));
        return String(key).startsWith('set')
          ? (...args: unknown[]) => this.#telling(target[key](...args))
          : target[key];
      },
    });
  }
}
