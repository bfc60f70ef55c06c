import { aliasType } from '@vernal/core';
import { type ConnectionBuilder, Kysely, type TransactionBuilder } from 'kysely';
import { createRequire } from 'node:module';
import type { Lease } from '../transactions/lease.js';
import type { DataSource } from './data-source.js';

type Callback = (db: Kysely<any>) => Promise<unknown>;

// A CommonJS application injects the Kysely class of kysely's CommonJS build.
aliasType(Kysely, () => {
  const nearby = createRequire(import.meta.url);
  try {
    return nearby.cache[nearby.resolve('kysely')]?.exports.Kysely;
  } catch {
    // A bundle has one Kysely.
    return undefined;
  }
});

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
    return new Proxy(builder, {
      get: (target: any, key) => {
        if (key === 'execute') return (work: Callback) => target.execute((db: Kysely<any>) => this.#lend(db, work));
        return String(key).startsWith('set')
          ? (...args: unknown[]) => this.#telling(target[key](...args))
          : target[key];
      },
    });
  }

  async #lend(db: Kysely<any>, work: Callback): Promise<unknown> {
    const lease = await db.getExecutor().provideConnection(async (connection) => connection as Lease);
    lease.isLent = true;
    return lease.outer ? work(db) : this.#dataSource.transactions.borrowing(lease.own, () => work(db));
  }
}
