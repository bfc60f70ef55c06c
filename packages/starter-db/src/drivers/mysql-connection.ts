import type mysql2 from 'mysql2';
import type { Socket } from 'node:net';
import { isConnectionLoss } from '../engines/status.js';
import { toMysql } from '../values/mysql.js';
import { cancellingAfter, limitFor } from './server.js';
import type { Settings } from './settings.js';

type Callback = (error: unknown, result?: unknown) => void;

/** A connection of mysql2 as Kysely uses it, with time limits, JSON values, and streams that notice a lost connection. */
export class MysqlConnection {
  #loss: Error | undefined;
  #onLoss: ((error: Error) => void) | undefined;
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly raw: mysql2.PoolConnection,
    private readonly settings: Settings,
    private readonly kill: (id: number) => Promise<void>,
  ) {
    raw.on('error', (error) => {
      this.#loss ??= error;
      this.#onLoss?.(error);
    });
  }

  get threadId(): number {
    return this.raw.threadId;
  }

  /** The session must be in the zone in which mysql2 writes and reads times, and commit a statement that stands alone. */
  async prepare(timezone: string): Promise<this> {
    const zone = timezone === 'local' ? '' : `, time_zone = '${timezone === 'Z' ? '+00:00' : timezone}'`;
    await this.#send(`set autocommit = 1${zone}`, []).catch((error: unknown) => {
      this.destroy();
      throw error;
    });
    return this;
  }

  wake(): this {
    this.#socket?.ref();
    clearTimeout(this.#idleTimer);
    return this;
  }

  /** mysql2's own idle timer, and its idle sockets, would keep alive a program that has run out of work. */
  release(): void {
    if (this.#loss) return this.destroy();
    const { idleTimeout } = this.settings;
    this.#socket?.unref();
    if (idleTimeout > 0) this.#idleTimer = setTimeout(() => this.destroy(), idleTimeout).unref();
    this.raw.release();
  }

  /** mysql2 never answers a query whose connection it has destroyed. */
  destroy(): void {
    this.raw.destroy();
    this.#onLoss?.(
      (this.#loss ??= Object.assign(new Error('The connection was closed'), {
        code: 'PROTOCOL_CONNECTION_LOST',
        fatal: true,
      })),
    );
  }

  query(text: string, parameters: readonly unknown[], done?: Callback): { stream(): AsyncIterable<unknown> } | void {
    const values = parameters.map((value) => toMysql(value, this.settings.isPortable));
    if (done === undefined) return { stream: () => this.#stream(text, values) };
    this.#limited(text, this.#send(text, values)).then((result) => done(null, result), done);
  }

  get #socket(): Socket | undefined {
    return (this.raw as { stream?: Socket }).stream;
  }

  #send(text: string, values: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#onLoss = reject;
      this.raw.query(text, values, (error, result) => {
        if (isConnectionLoss(error)) this.#loss ??= error!;
        if (error) reject(error);
        else resolve(result);
      });
    });
  }

  #limited<T>(text: string, running: Promise<T>): Promise<T> {
    const limit = limitFor(text, this.settings);
    if (limit === 0) return running;
    let isKilled = false;
    // A killed `select` may answer as if it had finished: `sleep()` gives 1. A write that got through must count.
    const checked = running.then((result) => {
      if (isKilled && /^\s*select\b/i.test(text)) throw new Error('Query execution was interrupted');
      return result;
    });
    return cancellingAfter(limit, () => ((isKilled = true), this.kill(this.threadId)), checked);
  }

  /** mysql2 tells only the connection of its loss, and not the query that is streaming on it. */
  async *#stream(text: string, values: unknown[]): AsyncIterable<unknown> {
    if (this.#loss) throw this.#loss;
    // The rest of an abandoned result is read and dropped, and may end in an error.
    const rows = this.raw
      .query(text, values)
      .on('error', (error) => isConnectionLoss(error) && (this.#loss ??= error))
      .stream();
    this.#onLoss = (error) => rows.destroy(error);
    const iterator = rows[Symbol.asyncIterator]();
    try {
      for (let step; !(step = await this.#limited(text, iterator.next())).done;) yield step.value;
    } finally {
      this.#onLoss = undefined;
      rows.destroy();
    }
  }
}
