import type { CompiledQuery, QueryResult } from 'kysely';
import { errorOf } from './errors.js';
import { Level } from './level.js';
import type { Transaction } from './transaction.js';

/** One call's share of a transaction. It ends with that call, by `keep` or by `undo`, and runs nothing afterwards. */
export class Part {
  #isRunning = true;
  /** The level that must wait for this part. */
  #around: Level | undefined;

  private constructor(
    readonly transaction: Transaction,
    private readonly level: Level,
    around: Level | undefined,
  ) {
    this.#around = around;
    if (around) around.unfinished++;
  }

  static outermost(transaction: Transaction): Part {
    return new Part(transaction, transaction.root, undefined);
  }

  get isOpen(): boolean {
    return this.#isRunning && this.level.state === 'open';
  }

  /** Its transaction has yet to commit or roll back what it has done. */
  get isUndecided(): boolean {
    return this.transaction.root.state === 'open';
  }

  /** A part that stands and falls with this one. */
  joined(): Part {
    this.#checkOpen();
    return new Part(this.transaction, this.level, this.level);
  }

  /** A part with a savepoint, which `begin` sets. */
  nested(): Part {
    this.#checkOpen();
    return new Part(this.transaction, new Level(this.level, this.transaction), this.level);
  }

  async begin(): Promise<void> {
    try {
      await this.transaction.open(this.level);
    } catch (error) {
      this.level.abandon();
      this.#finish();
      throw error;
    }
  }

  query<R>(query: CompiledQuery, onTurn?: () => void): Promise<QueryResult<R>> {
    return this.isOpen
      ? this.transaction.query(this.level, query, false, onTurn)
      : Promise.reject(errorOf({ kind: 'outlived' }));
  }

  async *stream<R>(query: CompiledQuery, chunkSize: number): AsyncIterableIterator<QueryResult<R>> {
    this.#checkOpen();
    for await (const chunk of this.transaction.stream<R>(this.level, query, chunkSize)) {
      yield chunk;
      this.#checkOpen();
    }
  }

  /** If this throws, `undo` must follow. */
  keep(): Promise<void> | undefined {
    this.#isRunning = false;
    if (this.#around === undefined) return this.transaction.keep(this.level);
    if (this.#around !== this.level) return this.transaction.keep(this.level).then(() => this.#finish());
    if (this.level.state !== 'open') throw errorOf({ kind: 'abandoned' });
    this.#finish();
    return undefined;
  }

  async undo(cause: unknown): Promise<void> {
    this.#isRunning = false;
    try {
      if (this.#around === this.level) this.level.doom ??= { kind: 'caught', cause };
      else await this.transaction.undo(this.level, cause);
    } finally {
      this.#finish();
    }
  }

  /** Gives a promise if the transaction has committed already, so that `work` runs now. */
  afterCommit(work: () => Promise<void>): Promise<void> | undefined {
    if (this.level.fate === 'kept') return work();
    this.transaction.promised.push({ level: this.level, work });
    return undefined;
  }

  #finish(): void {
    if (this.#around) this.#around.unfinished--;
    this.#around = undefined;
  }

  #checkOpen(): void {
    if (!this.isOpen) throw errorOf({ kind: 'outlived' });
  }
}

/** Runs what `afterCommit` was given in the parts that were kept. The connection must have been given back first. */
export async function keepPromises({ promised }: Transaction): Promise<void> {
  for (const { level, work } of promised) if (level.fate === 'kept') await work();
}
