import type { Modules } from '@vernal/core';

type Loaded = typeof import('../entries/values.js') & {
  /** The caller's open transactions. */
  readonly openTransactions: () => readonly { afterCommit(work: () => unknown): Promise<void> }[];
};

/** What is imported at the first use of a cache, since an application that caches nothing should not pay for it. */
export class LateImports {
  loaded: Loaded | undefined;

  constructor(private readonly modules: Modules) {}

  async load(): Promise<Loaded> {
    const database = this.modules.isPresent('@vernal/starter-db') ? await import('./transactions.js') : undefined;
    return (this.loaded = {
      ...(await import('../entries/values.js')),
      openTransactions: database?.openTransactions ?? (() => []),
    });
  }
}
