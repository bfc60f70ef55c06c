import type { CompiledQuery, DatabaseConnection, QueryResult, TransactionSettings } from 'kysely';
import type { Connections } from '../connection/connections.js';
import { isConnectionLoss, statusOf } from '../engines/status.js';
import { errorOf, TransactionError } from './errors.js';
import { keepPromises, Part } from './part.js';
import { Transaction } from './transaction.js';

/** Kysely 0.29 stops a running query with these, when its signal is aborted. */
type Stop = (withOther: (use: (other: DatabaseConnection) => Promise<void>) => Promise<void>) => Promise<void>;
type Stoppable = DatabaseConnection &
  Partial<{ cancelQuery: Stop; killSession: Stop; collectSessionInfo(): Promise<void> }>;

const MOST_IDLE = 8;
const BEGINS = /^\s*(begin|start\s+transaction)\b/i;
const DONE = Promise.resolve();
const UNKNOWN = 'The outcome of the statement is unknown, since the connection was lost.';

/**
 * What Kysely takes for a connection: one use of the caller's transaction, or of a connection of the pool. Kysely
 * patches the object to log its queries, so it never gets the real one.
 */
export class Lease implements DatabaseConnection {
  /** The part that Kysely's own `transaction()` has begun. */
  own: Part | undefined;
  /** It is in the hands of a `connection()` callback. */
  isLent = false;
  #committed: Transaction[] | undefined;
  #mayHaveBegun = false;
  /** A text such as `begin; …; commit` has failed, and its caller has that error. */
  #hasFailed = false;
  #isUnsent = false;

  private connection!: Stoppable;
  /** The caller's part, if there is one. */
  outer: Part | undefined;

  constructor(private readonly connections: Connections) {}

  /** Starts a use. */
  of(connection: DatabaseConnection, outer?: Part): this {
    this.connection = connection;
    this.outer = outer;
    this.isLent = this.#isUnsent = false;
    return this;
  }

  executeQuery<R>(query: CompiledQuery, options?: { readonly signal?: AbortSignal }): Promise<QueryResult<R>> {
    const { observer } = this.connections;
    return observer ? observer(query.sql, () => this.#execute<R>(query, options)) : this.#execute(query, options);
  }

  #execute<R>(query: CompiledQuery, options?: { readonly signal?: AbortSignal }): Promise<QueryResult<R>> {
    const part = this.own ?? this.outer;
    if (part) return options?.signal ? this.#abortably(part, query, options.signal) : part.query(query);
    const begins = this.connections.engine !== 'sqlite' && BEGINS.test(query.sql);
    if (begins) this.#mayHaveBegun = true;
    const running = this.connection.executeQuery<R>(query);
    if (this.connections.engine === 'sqlite' || query.sql.startsWith('select ')) return running;
    return running.catch((error: Error) => {
      if (begins) this.#hasFailed = true;
      if (isConnectionLoss(error) && !error.message.endsWith(UNKNOWN)) error.message += `. ${UNKNOWN}`;
      throw error;
    });
  }

  /** A query that is aborted while it waits for its turn is never sent, and there is nothing to cancel. */
  #abortably<R>(part: Part, query: CompiledQuery, signal: AbortSignal): Promise<QueryResult<R>> {
    this.#isUnsent = true;
    const onTurn = (): void => (signal.throwIfAborted(), void (this.#isUnsent = false));
    return part.query<R>(query, onTurn);
  }

  streamQuery<R>(query: CompiledQuery, chunkSize = 100): AsyncIterableIterator<QueryResult<R>> {
    return (this.own ?? this.outer)?.stream(query, chunkSize) ?? this.connection.streamQuery(query, chunkSize);
  }

  /** `own` is set by the time that this returns its promise. */
  async begin(settings: TransactionSettings): Promise<void> {
    if (this.outer && (settings.isolationLevel ?? settings.accessMode)) {
      throw new TransactionError(
        "Inside a transaction, Kysely's transaction() is a savepoint, which has no isolation level or access mode of its own.",
      );
    }
    const own = this.outer?.nested() ?? Part.outermost(new Transaction(this.connections, this.connection, settings));
    this.own = own;
    try {
      await (this.outer ? own.begin() : own.transaction.begin(false));
    } catch (error) {
      await this.rollback(error);
      throw error;
    }
  }

  async commit(): Promise<void> {
    const own = this.own!;
    try {
      await own.keep();
    } catch (error) {
      await this.rollback(error);
      throw error;
    }
    this.own = undefined;
    if (!this.outer && own.transaction.promised.length > 0) (this.#committed ??= []).push(own.transaction);
  }

  async rollback(cause?: unknown): Promise<void> {
    const { own } = this;
    this.own = undefined;
    await own?.undo(cause);
  }

  /** Ends a use. The lease is put into `idle` if it can be used again at once. */
  release(idle: Lease[]): Promise<void> {
    if (this.own || this.#committed || this.#mayHaveBegun) return this.#endAndRelease();
    const released = this.outer ? DONE : this.connections.release(this.connection);
    if (!this.isLent && idle.length < MOST_IDLE) idle.push(this.of(this.connection));
    return released;
  }

  /** Kysely sends no rollback for a transaction that it takes to have ended. */
  async #endAndRelease(): Promise<void> {
    try {
      await this.rollback();
      // Other callers' writes would join it, and be lost with it.
      if (this.#mayHaveBegun && (await statusOf(this.connection, this.connections.engine, undefined)) !== 'ended') {
        await this.connections.driver.rollbackTransaction(this.connection).catch(() => undefined);
        if (!this.#hasFailed) throw errorOf({ kind: 'leftOpen' });
      }
    } finally {
      if (!this.outer) await this.connections.release(this.connection);
      for (const transaction of this.#committed ?? []) await keepPromises(transaction);
    }
  }

  get collectSessionInfo(): Stoppable['collectSessionInfo'] {
    return this.connection.collectSessionInfo?.bind(this.connection);
  }

  get cancelQuery(): (() => Promise<void>) | undefined {
    return this.#fromOutside(this.connection.cancelQuery);
  }

  get killSession(): (() => Promise<void>) | undefined {
    return this.#fromOutside(this.connection.killSession);
  }

  /** The connection that Kysely would offer joins the transaction, and would wait behind the query that it is to stop. */
  #fromOutside(stop: Stop | undefined): (() => Promise<void>) | undefined {
    const { connections, connection } = this;
    const withOther: Parameters<Stop>[0] = async (use) => {
      const other = await connections.acquire((each) => each);
      await use(other).finally(() => connections.release(other));
    };
    return stop && (async () => (this.#isUnsent ? undefined : stop.call(connection, withOther)));
  }
}
