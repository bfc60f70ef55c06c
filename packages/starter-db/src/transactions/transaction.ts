import { CompiledQuery, type DatabaseConnection, type QueryResult, type TransactionSettings } from 'kysely';
import type { Connections } from '../connection/connections.js';
import { Gate, type Patience } from '../connection/gate.js';
import { type Effect, effectOf, isConnectionLoss, statusOf } from '../engines/status.js';
import { errorOf, type Fault } from './errors.js';
import { Level } from './level.js';

interface Stream {
  readonly level: Level;
  close(cause?: unknown): Promise<void>;
}

const noop = (): void => undefined;
const COMMIT = CompiledQuery.raw('commit');
const BEGIN_WRITING = CompiledQuery.raw('begin immediate');

/**
 * The owner of one transaction's connection: every statement passes through here, one at a time. After anything that
 * could have ended the transaction, the server is asked whether it has, before the next statement may run.
 */
export class Transaction implements Patience {
  readonly root: Level = new Level(undefined, this);
  /** What `afterCommit` was given, and where. */
  readonly promised: { readonly level: Level; readonly work: () => Promise<void> }[] = [];
  /** As the server last said. `failed` lasts until a rollback to a savepoint, and `lost` for good. */
  #state: 'open' | 'failed' | 'lost' = 'open';
  #fault: Fault | undefined;
  readonly #wire = new Gate(1);
  #streams: Set<Stream> | undefined;
  #idleSince = 0;
  #isBegunInSql = false;

  constructor(
    private readonly connections: Connections,
    readonly connection: DatabaseConnection,
    readonly settings: TransactionSettings,
  ) {}

  get milliseconds(): number {
    return this.connections.patience;
  }

  /** A wait behind a savepoint is given up only once nothing has run for the whole time. */
  complain(): Error | undefined {
    const isIdle = performance.now() - this.#idleSince >= this.milliseconds - 1;
    return isIdle && this.root.child ? errorOf({ kind: 'stuck' }) : undefined;
  }

  /** On SQLite, a transaction that takes the write lock only at its first write cannot wait for another process. */
  begin(locksAtOnce: boolean): Promise<unknown> {
    const { driver, engine } = this.connections;
    const begin = (): Promise<void> => driver.beginTransaction(this.connection, this.settings);
    if (this.#isQueryOnly) return this.#send('pragma query_only = on').then(begin);
    this.#isBegunInSql = engine === 'sqlite' && locksAtOnce;
    return this.#isBegunInSql ? this.connection.executeQuery(BEGIN_WRITING) : begin();
  }

  /** `hasTurn` is for the statements that open and end a level. `onTurn` may still call the query off, by throwing. */
  async query<R>(level: Level, query: CompiledQuery, hasTurn = false, onTurn?: () => void): Promise<QueryResult<R>> {
    const effect = this.#effectOf(query);
    const turn = hasTurn ? undefined : level.turns.enter();
    if (turn) await turn;
    const wire = this.#wire.enter();
    if (wire) await wire;
    try {
      this.#checkFree(level);
      onTurn?.();
      this.#idleSince = Infinity;
      let result: QueryResult<R>;
      try {
        result = await this.connection.executeQuery<R>(query);
      } catch (error) {
        await this.#askServer(effect, error);
        throw error;
      }
      this.#state = 'open';
      if (effect !== 'none') await this.#askServer(effect, undefined);
      this.#checkNotLost();
      return result;
    } finally {
      this.#idleSince = level.parent ? performance.now() : 0;
      this.#wire.leave();
      if (!hasTurn) level.turns.leave();
    }
  }

  async *stream<R>(level: Level, query: CompiledQuery, chunkSize: number): AsyncIterableIterator<QueryResult<R>> {
    const effect = this.#effectOf(query);
    await level.turns.enter();
    level.turns.leave();
    this.#checkFree(level);
    const rows = this.connection.streamQuery<R>(query, chunkSize);
    let closing: Promise<void> | undefined;
    const close = async (cause: unknown): Promise<void> => {
      await rows.return?.().catch(noop);
      await this.#wire.enter();
      await this.#askServer(effect, cause);
      this.#streams!.delete(stream);
      this.#wire.leave();
    };
    const stream: Stream = { level, close: (cause) => (closing ??= close(cause)) };
    (this.#streams ??= new Set()).add(stream);
    try {
      for await (const chunk of rows) yield chunk;
      if (closing) throw errorOf({ kind: 'outlived' });
    } catch (error) {
      await stream.close(error);
      throw error;
    } finally {
      await stream.close();
    }
  }

  /** Sets the savepoint of a new level, which holds its parent's turn until it ends. */
  async open(level: Level): Promise<void> {
    const parent = level.parent!;
    await parent.turns.enter();
    parent.child = level;
    level.state = parent.state;
    try {
      await this.query(level, CompiledQuery.raw(level.savepoint), true);
    } catch (error) {
      level.abandon();
      this.#giveBackTurn(level);
      throw error;
    }
  }

  /** Commits, or releases a savepoint, after the statements that were waiting. If it throws, `undo` must follow. */
  keep(level: Level): Promise<void> {
    if (level.unfinished > 0) level.doom ??= { kind: 'unfinished' };
    this.#checkKeepable(level);
    const end = (): Promise<void> => (level.parent ? this.#release(level) : this.#commit());
    const waiting = level.turns.enter();
    if (!waiting && !this.#streams?.size) return end();
    return Promise.resolve(waiting)
      .then(() => this.#closeStreams((each) => each === level))
      .then(() => (this.#checkKeepable(level), end()));
  }

  /** Rolls a level back, with all inside it. It throws only if some of their writes may remain. */
  async undo(level: Level, cause: unknown): Promise<void> {
    if (level.state === 'open') {
      level.abandon();
      if (this.#streams?.size) await this.#closeStreams((each) => each.state === 'undone');
      await this.#wire.enter();
      await (level.parent ? this.#rollBackTo(level) : this.#rollBack());
      this.#wire.leave();
      this.#giveBackTurn(level);
    }
    if (this.#state === 'lost' && this.#fault!.kind !== 'rolledBack') throw errorOf(this.#fault!);
    if (level.isPartlyCommitted) throw errorOf({ kind: 'committedEarly', cause });
  }

  #effectOf({ sql }: CompiledQuery): Effect {
    const effect = effectOf(sql, this.connections.engine);
    if (effect === 'controls') throw errorOf({ kind: 'controls' });
    return effect;
  }

  /** `effect` is that of the statement that has just run, and `cause` its error. */
  async #askServer(effect: Effect, cause: unknown): Promise<void> {
    if (this.#state === 'lost') return;
    const status = await statusOf(this.connection, this.connections.engine, cause);
    if (status === 'open') return;
    if (status === 'failed') {
      if (this.#state === 'open') [this.#state, this.#fault] = ['failed', { kind: 'caught', cause }];
    } else if (status === 'ended' && effect === 'commits first') await this.#beginAgain();
    else this.#lose({ kind: effect === 'none' ? 'rolledBack' : 'endedByStatement', cause });
  }

  /** After MySQL has committed by itself, what follows still belongs together. */
  async #beginAgain(): Promise<void> {
    const levels = this.root.withChildren();
    for (const level of levels) level.isPartlyCommitted = true;
    try {
      await this.begin(false);
      for (const level of levels.slice(1)) await this.#send(level.savepoint);
    } catch (cause) {
      this.#lose({ kind: 'rolledBack', cause });
    }
  }

  async #release(level: Level): Promise<void> {
    await this.query(level, CompiledQuery.raw(`release ${level.savepoint}`), true);
    this.#checkKeepable(level);
    level.state = 'kept';
    this.#giveBackTurn(level);
  }

  #commit(): Promise<void> {
    const { connection, connections } = this;
    const committing: Promise<unknown> = this.#isBegunInSql
      ? connection.executeQuery(COMMIT)
      : connections.driver.commitTransaction(connection);
    return committing.then(
      () => {
        this.root.state = 'kept';
        return this.#allowWrites();
      },
      (cause: unknown) => {
        if (isConnectionLoss(cause)) this.#lose({ kind: 'commitUnanswered', cause });
        throw cause;
      },
    );
  }

  #allowWrites(): Promise<void> | undefined {
    return this.#isQueryOnly ? this.#send('pragma query_only = off').then(noop, noop) : undefined;
  }

  async #rollBackTo(level: Level): Promise<void> {
    // A level around it that is being undone takes this one along.
    if (this.#state === 'lost' || level.parent!.state === 'undone') return;
    try {
      await this.#send(`rollback to ${level.savepoint}`);
      await this.#send(`release ${level.savepoint}`);
      this.#state = 'open';
    } catch (cause) {
      this.#lose({ kind: 'rolledBack', cause });
    }
  }

  /** If this fails, the connection or the transaction is gone already. */
  async #rollBack(): Promise<void> {
    await this.connections.driver.rollbackTransaction(this.connection).catch(noop);
    await this.#allowWrites();
  }

  #closeStreams(isEnding: (level: Level) => boolean): Promise<unknown> {
    return Promise.all(
      [...(this.#streams ?? [])].filter(({ level }) => isEnding(level)).map((stream) => stream.close()),
    );
  }

  #giveBackTurn({ parent }: Level): void {
    if (parent === undefined) return;
    parent.child = undefined;
    parent.turns.leave();
  }

  #lose(fault: Fault): void {
    [this.#state, this.#fault] = ['lost', fault];
  }

  /** A server would queue the statement behind the stream, whose reader is likely to be waiting for it. */
  #checkFree(level: Level): void {
    if (level.state !== 'open') throw errorOf({ kind: 'outlived' });
    this.#checkNotLost();
    if (this.#streams?.size && this.connections.engine !== 'sqlite') throw errorOf({ kind: 'streaming' });
  }

  #checkKeepable(level: Level): void {
    if (level.state !== 'open') throw errorOf({ kind: 'abandoned' });
    const fault = level.doom ?? (this.#state === 'open' ? undefined : this.#fault);
    if (fault) throw errorOf(fault);
  }

  #checkNotLost(): void {
    if (this.#state === 'lost') throw errorOf(this.#fault!);
  }

  get #isQueryOnly(): boolean {
    return this.settings.accessMode === 'read only' && this.connections.engine === 'sqlite';
  }

  #send(sql: string): Promise<unknown> {
    return this.connection.executeQuery(CompiledQuery.raw(sql));
  }
}
