import { CompiledQuery, type DatabaseConnection, isAbortedTransactionError, type QueryResult } from 'kysely';
import { Gate } from '../connection/gate.js';
import { TransactionError, type TransactionOptions } from './options.js';

const MYSQL_DEADLOCK = 1213;

/** One level of a transaction: the outermost, or a savepoint. To Kysely it is a connection. */
export class Transaction implements DatabaseConnection {
  isOpen = true;
  /** Why it may only be rolled back. */
  doom: { readonly cause: unknown } | undefined;
  readonly #root: Transaction;
  readonly #depth: number;
  /** Shared by all levels: a connection runs one statement at a time. */
  readonly #statements: Gate;
  /** Savepoints nest, so two siblings cannot be open together. */
  #siblings: Gate | undefined;
  /** Work at this level waits while a nested transaction is open, or it would be rolled back along with that. */
  #isSuspended = false;
  /** The database has ended the transaction itself; a further statement would be committed on its own. */
  #isLost = false;
  /** The streams that are being read, on the outermost level. */
  #streams: Set<AsyncIterableIterator<unknown>> | undefined;

  constructor(
    readonly connection: DatabaseConnection,
    readonly options: TransactionOptions,
    private readonly patience: number,
    /** The connection can run a statement while a stream is open, as SQLite's can. */
    private readonly interleaves: boolean,
    private readonly parent?: Transaction,
  ) {
    this.#root = parent ? parent.#root : this;
    this.#depth = parent ? parent.#depth + 1 : 0;
    this.#statements = parent ? parent.#statements : new Gate(1, Infinity, '');
  }

  async executeQuery<R>(query: CompiledQuery): Promise<QueryResult<R>> {
    if (this.#isSuspended) {
      await this.#siblings!.enter();
      this.#siblings!.leave();
    }
    const waiting = this.#statements.enter();
    if (waiting) await waiting;
    try {
      this.#checkFree();
      return await this.connection.executeQuery<R>(query);
    } catch (error) {
      if (isAbortedTransactionError(error) || (error as { errno?: number })?.errno === MYSQL_DEADLOCK) {
        this.#root.#isLost = true;
        this.#root.doom ??= { cause: error };
      }
      throw error;
    } finally {
      this.#statements.leave();
    }
  }

  async *streamQuery<R>(query: CompiledQuery, chunkSize?: number): AsyncIterableIterator<QueryResult<R>> {
    this.#checkFree();
    const stream = this.connection.streamQuery<R>(query, chunkSize);
    const streams = (this.#root.#streams ??= new Set()).add(stream);
    try {
      for await (const chunk of stream) {
        yield chunk;
        this.checkUsable();
      }
    } finally {
      streams.delete(stream);
    }
  }

  /** The driver would queue the statement behind the stream, whose reader is likely to be waiting for it. */
  #checkFree(): void {
    this.checkUsable();
    if (this.interleaves || !this.#root.#streams?.size) return;
    throw new TransactionError(
      "A stream holds this transaction's connection until it has been read. Query after the loop, read in pages, or use propagation 'requires-new'.",
    );
  }

  checkUsable(): void {
    if (!this.isOpen) {
      throw new TransactionError(
        "This query outlived its transaction, which has already ended. Await it inside the transaction, or give it one of its own with propagation 'requires-new'.",
      );
    }
    if (this.#root.#isLost)
      throw new TransactionError('The database has rolled this transaction back.', this.#root.doom);
    this.parent?.checkUsable();
  }

  /** Refuses further queries and ends the streams. Gives a promise if there is something to wait for. */
  end(): Promise<void> | undefined {
    this.isOpen = false;
    const streams = this.#streams;
    this.#streams = undefined;
    if (streams?.size)
      return Promise.allSettled(Array.from(streams, async (each) => each.return?.())).then(() => this.end());
    const waiting = this.#statements.enter();
    if (waiting) return waiting.then(() => this.#statements.leave());
    this.#statements.leave();
    return undefined;
  }

  /** Throws if the transaction must not be committed, although its work returned. */
  checkCommittable(): void {
    if (this.doom === undefined) return;
    const message =
      "The transaction was rolled back, because a part of it failed and the error was caught. To go on after a failure, give that part propagation 'nested'.";
    throw new TransactionError(message, this.doom);
  }

  /** With `suspends` off, queries at this level count as part of the savepoint. */
  async beginNested(suspends: boolean): Promise<Transaction> {
    await (this.#siblings ??= new Gate(
      1,
      this.patience,
      'for a nested transaction to end. One connection runs them one at a time.',
    )).enter();
    const nested = new Transaction(this.connection, this.options, this.patience, this.interleaves, this);
    this.#isSuspended = suspends;
    await nested.#savepoint('savepoint').catch((error: unknown) => {
      this.#resume();
      throw error;
    });
    return nested;
  }

  /** Ends a savepoint. One that cannot be kept is rolled back, and the error is thrown. */
  async endNested(keeps: boolean): Promise<void> {
    if (!this.isOpen) return;
    try {
      if (keeps) this.checkCommittable();
      if (keeps) await this.#savepoint('release savepoint');
      else await this.#undo();
    } catch (error) {
      await this.#undo();
      throw error;
    } finally {
      this.isOpen = false;
      this.parent!.#resume();
    }
  }

  async #undo(): Promise<void> {
    try {
      await this.#savepoint('rollback to savepoint');
      await this.#savepoint('release savepoint');
    } catch (cause) {
      this.#root.doom ??= { cause };
    }
  }

  #savepoint(command: string): Promise<unknown> {
    return this.executeQuery(CompiledQuery.raw(`${command} vernal_${this.#depth}`));
  }

  #resume(): void {
    this.#isSuspended = false;
    this.#siblings!.leave();
  }
}
