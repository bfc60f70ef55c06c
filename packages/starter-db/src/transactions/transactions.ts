import { AsyncLocalStorage } from 'node:async_hooks';
import { CompiledQuery, type DatabaseConnection } from 'kysely';
import type { Connections } from '../connection/connections.js';
import { TransactionError, type TransactionOptions } from './options.js';
import { Transaction } from './transaction.js';

/** Kysely's own `transaction()` or `connection()` has taken a connection, and its callback is running. */
interface Borrowing {
  isOpen: boolean;
}

/** What a caller holds. It is a promise inside a method whose transaction can begin only once it has returned. */
type Held = Transaction | Borrowing | undefined | Promise<Transaction | Borrowing | undefined>;

const BEGIN_WRITING = CompiledQuery.raw('begin immediate');

/** The transactions of one data source. Each caller sees its own, across `await`. */
export class Transactions {
  readonly #storage = new AsyncLocalStorage<Held>();

  constructor(
    private readonly connections: Connections,
    private readonly isSqlite: boolean,
  ) {}

  /** Gives `next` the caller's transaction. Throws where the caller could only wait for a connection that it holds itself. */
  withCurrent<T>(next: (transaction: Transaction | undefined) => Promise<T>): Promise<T> {
    const held = this.#storage.getStore();
    if (held === undefined || held instanceof Transaction) return next(held);
    if (held instanceof Promise) return held.then((known) => this.#storage.run(known, () => this.withCurrent(next)));
    if (held.isOpen)
      throw this.#onlyConnection(
        "Kysely's own transaction() or connection() holds it",
        'Use the object that its callback is given, or @Transactional()',
      );
    return next(undefined);
  }

  run<T>(work: () => T | Promise<T>, options: TransactionOptions): Promise<T> {
    return this.withCurrent((outer) => this.#runWithin(outer, work, options));
  }

  /**
   * Calls `work` at once, and only if it gives a promise, awaits that inside `transact`. The queries that it has
   * started by then wait for the transaction to begin.
   */
  runIfPromised(work: () => unknown, transact: (awaited: () => Promise<unknown>) => Promise<unknown>): unknown {
    let settle!: (held: Held) => void;
    const held: Held = new Promise((resolve) => (settle = resolve));
    // It fails along with the transaction that it stands for, its caller's too, whether or not a query waits for it.
    held.catch(() => undefined);
    let result: unknown;
    try {
      result = this.#storage.run(held, work);
    } finally {
      if (!(result instanceof Promise)) settle(this.#storage.getStore());
    }
    if (!(result instanceof Promise)) return result;
    // The caller hears of a failure through `transact`, even one that comes before the transaction has begun.
    result.catch(() => undefined);
    const outcome = transact(() => (settle(this.#storage.getStore()), result));
    return outcome.catch((error: unknown) => {
      // If it never began, the waiting queries fail with it.
      settle(outcome as Promise<never>);
      throw error;
    });
  }

  async #runWithin<T>(
    outer: Transaction | undefined,
    work: () => T | Promise<T>,
    options: TransactionOptions,
  ): Promise<T> {
    const { propagation = 'required', isolation } = options;
    if (outer === undefined || propagation === 'requires-new') {
      if (outer?.isOpen && this.connections.size === 1)
        throw this.#onlyConnection(
          'the outer transaction holds it',
          "Use propagation 'nested' rather than 'requires-new'",
        );
      return this.#outermost(work, options);
    }
    outer.checkUsable();
    if (isolation !== undefined && isolation !== outer.options.isolation && !this.isSqlite) {
      throw new TransactionError(
        `A ${isolation} transaction cannot join one that has another isolation level. Set it on the outer one, or use propagation 'requires-new'.`,
      );
    }
    const transaction = propagation === 'nested' ? await outer.beginNested(true) : outer;
    let result: T;
    try {
      result = await this.#storage.run(transaction, work);
    } catch (cause) {
      if (transaction === outer) outer.doom ??= { cause };
      else await transaction.endNested(false);
      throw cause;
    }
    if (transaction !== outer) await transaction.endNested(true);
    return result;
  }

  /** Notes that `work` runs while the only connection is taken, so that asking for it again is an error at once. */
  async borrowing<T>(work: () => Promise<T>): Promise<T> {
    if (this.connections.size > 1) return work();
    return this.withCurrent(async (transaction) => {
      if (transaction) return work();
      const borrowing = { isOpen: true };
      try {
        return await this.#storage.run(borrowing, work);
      } finally {
        borrowing.isOpen = false;
      }
    });
  }

  async #outermost<T>(work: () => T | Promise<T>, options: TransactionOptions): Promise<T> {
    const { connections } = this;
    const connection = await connections.acquire();
    const transaction = new Transaction(connection, options, connections.patience, this.isSqlite);
    try {
      await this.#begin(connection, options);
      const result = await this.#storage.run(transaction, work);
      const running = transaction.end();
      if (running) await running;
      transaction.checkCommittable();
      await connections.driver.commitTransaction(connection);
      return result;
    } catch (error) {
      await transaction.end();
      // If the connection is gone, so is the transaction, and the first error is the one that matters.
      await connections.driver.rollbackTransaction(connection).catch(() => undefined);
      throw error;
    } finally {
      if (this.isSqlite && options.readOnly)
        await connection.executeQuery(CompiledQuery.raw('pragma query_only = off'));
      await connections.release(connection);
    }
  }

  #begin(connection: DatabaseConnection, { isolation, readOnly }: TransactionOptions): Promise<unknown> {
    const { driver } = this.connections;
    if (!this.isSqlite)
      return driver.beginTransaction(connection, {
        isolationLevel: isolation,
        accessMode: readOnly ? 'read only' : undefined,
      });
    // A transaction that takes the write lock only at its first write cannot wait for another process to finish.
    if (!readOnly) return connection.executeQuery(BEGIN_WRITING);
    return connection
      .executeQuery(CompiledQuery.raw('pragma query_only = on'))
      .then(() => driver.beginTransaction(connection, {}));
  }

  #onlyConnection(holder: string, cure: string): TransactionError {
    return new TransactionError(
      `${this.isSqlite ? 'SQLite' : 'The pool'} has one connection, and ${holder}, so this would wait for ever. ${cure}.`,
    );
  }
}
