import { AsyncLocalStorage } from 'node:async_hooks';
import type { Connections } from '../connection/connections.js';
import { TransactionError } from './errors.js';
import type { TransactionOptions } from './options.js';
import { keepPromises, Part } from './part.js';
import { Transaction } from './transaction.js';

/** Kysely's own `transaction()` or `connection()` has taken a connection, which other queries do not join. */
interface Borrowing {
  isOpen: boolean;
  readonly part: Part | undefined;
}

type Held = Part | Borrowing | undefined;

/** The transactions of one data source. Each caller sees its own, across `await`. */
export class Transactions {
  /** It holds a promise inside a method whose transaction can begin only once the method has returned. */
  readonly #storage = new AsyncLocalStorage<Held | Promise<Held>>();

  constructor(private readonly connections: Connections) {}

  /** Whether the caller is in a transaction, or in one that is about to begin. */
  get isActive(): boolean {
    const held = this.#storage.getStore();
    if (held instanceof Promise) return true;
    return (held instanceof Part ? held : held?.part)?.isUndecided ?? false;
  }

  /** Gives `next` the caller's part. Throws where the caller could only wait for a connection that it holds itself. */
  withCurrent<T>(next: (part: Part | undefined) => Promise<T>): Promise<T> {
    const held = this.#storage.getStore();
    if (held === undefined || held instanceof Part) return next(held);
    if (held instanceof Promise) return held.then((known) => this.#storage.run(known, () => this.withCurrent(next)));
    if (held.isOpen && this.connections.size === 1)
      throw this.#onlyConnection(
        "Kysely's own transaction() or connection() holds it",
        'Use the object that its callback is given, or @Transactional()',
      );
    return next(undefined);
  }

  run<T>(work: () => T | Promise<T>, options: TransactionOptions): Promise<T> {
    return this.withCurrent((outer) => {
      if (outer && options.propagation !== 'requires-new') return this.#inside(outer, work, options);
      if (outer?.isOpen && this.connections.size === 1)
        throw this.#onlyConnection(
          'the outer transaction holds it',
          "Use propagation 'nested' rather than 'requires-new'",
        );
      return this.#outermost(work, options);
    });
  }

  /** `work` must not reject. The promise waits for it only where it runs at once. */
  async afterCommit(work: () => Promise<void>): Promise<void> {
    let held = this.#storage.getStore();
    // A transaction that could not begin has nothing to commit.
    if (held instanceof Promise)
      return held.then((known) => this.#storage.run(known, () => this.afterCommit(work)), noop);
    if (held && !(held instanceof Part)) held = held.part;
    return held ? held.afterCommit(() => this.#storage.run(undefined, work)) : work();
  }

  /**
   * Calls `work` at once, and only if it gives a promise, awaits that inside `transact`. The queries that it has
   * started by then wait for the transaction to begin.
   */
  runIfPromised(work: () => unknown, transact: (awaited: () => Promise<unknown>) => Promise<unknown>): unknown {
    let settle!: (held: Held | Promise<Held>) => void;
    const held = new Promise<Held>((resolve) => (settle = resolve));
    // It fails along with the transaction that it stands for, its caller's too, whether or not a query waits for it.
    held.catch(noop);
    let returned: unknown;
    try {
      returned = this.#storage.run(held, work);
    } finally {
      if (!isThenable(returned)) settle(this.#storage.getStore());
    }
    if (!isThenable(returned)) return returned;
    const result = this.#storage.run(held, () => Promise.resolve(returned));
    // The caller hears of a failure through `transact`, even one that comes before the transaction has begun.
    result.catch(noop);
    const outcome = transact(() => (settle(this.#storage.getStore()), result));
    return outcome.catch((error: unknown) => {
      // If it never began, the waiting queries fail with it.
      settle(outcome as Promise<never>);
      throw error;
    });
  }

  /** Notes that `work` runs while Kysely holds a connection, in the transaction `part` if it has begun one. */
  async borrowing<T>(part: Part | undefined, work: () => Promise<T>): Promise<T> {
    const borrowing = { isOpen: true, part };
    try {
      return await this.#storage.run(borrowing, work);
    } finally {
      borrowing.isOpen = false;
    }
  }

  /** Makes `part` the current one for the rest of the calling async function. */
  enter(part: Part): void {
    this.#storage.enterWith(part);
  }

  async #inside<T>(
    outer: Part,
    work: () => T | Promise<T>,
    { propagation, isolation }: TransactionOptions,
  ): Promise<T> {
    const isOtherLevel = isolation !== undefined && isolation !== outer.transaction.settings.isolationLevel;
    if (isOtherLevel && this.connections.engine !== 'sqlite') {
      throw new TransactionError(
        `A ${isolation} transaction cannot join one that has another isolation level. Set it on the outer one, or use propagation 'requires-new'.`,
      );
    }
    const part = propagation === 'nested' ? outer.nested() : outer.joined();
    if (propagation === 'nested') await part.begin();
    try {
      const result = await this.#storage.run(part, work);
      await part.keep();
      return result;
    } catch (error) {
      await part.undo(error);
      throw error;
    }
  }

  async #outermost<T>(work: () => T | Promise<T>, { isolation, readOnly }: TransactionOptions): Promise<T> {
    const { connections } = this;
    const settings = { isolationLevel: isolation, accessMode: readOnly ? ('read only' as const) : undefined };
    const transaction = await connections.acquire((connection) => new Transaction(connections, connection, settings));
    const part = Part.outermost(transaction);
    try {
      await transaction.begin(true);
      const result = await this.#storage.run(part, work);
      await part.keep();
      return result;
    } catch (error) {
      await part.undo(error);
      throw error;
    } finally {
      await connections.release(transaction.connection);
      if (transaction.promised.length > 0) await keepPromises(transaction);
    }
  }

  #onlyConnection(holder: string, action: string): TransactionError {
    const pool = this.connections.engine === 'sqlite' ? 'SQLite' : 'The pool';
    return new TransactionError(`${pool} has one connection, and ${holder}, so this would wait for ever. ${action}.`);
  }
}

function noop(): void {}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}
