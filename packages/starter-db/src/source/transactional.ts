import type { Logger } from '@vernal/autoconfigure';
import { type Class, type Decorator, defineAnnotation, intercept, InterceptorOrder, listenThrough } from '@vernal/core';
import { checkOptions, type TransactionOptions } from '../transactions/options.js';
import { type DataSource, sourcesInTransaction } from './data-source.js';

/** Runs functions in transactions of one data source. */
export class TransactionManager {
  /** Errors of `afterCommit` go to `logger`, or else to the console. */
  constructor(
    private readonly dataSource: DataSource,
    private readonly logger?: Logger,
  ) {}

  /** Commits if `work` returns, and rolls back if it throws. Queries through the injected `Kysely` join in. */
  run<T>(work: () => T | Promise<T>, options?: TransactionOptions): Promise<T> {
    // Not `async`: with async context on, each promise costs a small transaction a few percent.
    try {
      if (options) checkOptions(options);
      return this.dataSource.transactions.run(work, options ?? {});
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /**
   * Runs `work` once the outermost transaction has committed, outside it, and with no transaction at once. It is dropped
   * with a part that rolls back. Its error is logged. The promise never rejects, and waits only for work that runs at once.
   */
  afterCommit(work: () => unknown): Promise<void> {
    if (typeof work !== 'function') throw new TypeError('afterCommit() takes a function: write afterCommit(() => …).');
    return this.dataSource.transactions.afterCommit(async () => {
      try {
        await work();
      } catch (err) {
        const message = 'Work that was to run after a commit has failed. The commit stands.';
        if (this.logger) this.logger.error({ err }, message);
        else console.error(message, err);
      }
    });
  }

  /** @internal */
  runIfPromised(work: () => unknown, options?: TransactionOptions): unknown {
    return this.dataSource.transactions.runIfPromised(work, (awaited) => this.run(awaited, options));
  }
}

/** A manager for each data source in which the caller has a transaction. It opens none. */
export function openTransactions(): TransactionManager[] {
  return sourcesInTransaction().map((source) => new TransactionManager(source));
}

/** Runs a method, which then returns a promise, in a transaction. On a class, it covers every method that returns a promise. */
export const Transactional: (options?: TransactionOptions) => Decorator = defineAnnotation(
  'Transactional',
  { on: ['class', 'method'] },
  (options?: TransactionOptions) => {
    checkOptions(options ?? {});
    return {
      attributes: { ...options },
      decorators: [
        intercept('Transactional', TransactionManager, (manager, proceed) => manager.run(proceed, options), {
          order: InterceptorOrder.TRANSACTION,
          // A test's stand-in for the manager has only `run`.
          aroundPlain: (manager, proceed) =>
            manager instanceof TransactionManager ? manager.runIfPromised(proceed, options) : proceed(),
        }),
      ],
    };
  },
);

/**
 * An `@EventListener` that runs as `afterCommit` does: once the publisher's transaction has committed, and not at all if
 * that rolls back. With no transaction it runs at once.
 */
export const TransactionalEventListener: (...events: Class[]) => Decorator = defineAnnotation(
  'TransactionalEventListener',
  { on: ['method'], takesClass: true },
  (...events: Class[]) => ({
    attributes: { value: events },
    decorators: [
      listenThrough(events, TransactionManager, (manager, call) =>
        manager.afterCommit ? manager.afterCommit(call) : call(),
      ),
    ],
  }),
);
