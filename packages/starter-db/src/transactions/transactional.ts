import { type Decorator, defineAnnotation, intercept } from '@vernal/core';
import type { DataSource } from '../connection/data-source.js';
import { checkOptions, type TransactionOptions } from './options.js';

/** Runs functions in transactions of one data source. */
export class TransactionManager {
  constructor(private readonly dataSource: DataSource) {}

  /** Commits if `work` returns, and rolls back if it throws. Queries through the injected `Kysely` join in. */
  async run<T>(work: () => T | Promise<T>, options?: TransactionOptions): Promise<T> {
    if (options) checkOptions(options);
    return await this.dataSource.transactions.run(work, options ?? {});
  }

  /** @internal */
  runIfPromised(work: () => unknown, options?: TransactionOptions): unknown {
    return this.dataSource.transactions.runIfPromised(work, (awaited) => this.run(awaited, options));
  }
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
        intercept(
          'Transactional',
          TransactionManager,
          (manager, proceed) => manager.run(proceed, options),
          // A test's stand-in for the manager has only `run`.
          (manager, proceed) =>
            manager instanceof TransactionManager ? manager.runIfPromised(proceed, options) : proceed(),
        ),
      ],
    };
  },
);
