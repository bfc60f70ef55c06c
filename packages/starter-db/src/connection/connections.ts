import { type DatabaseConnection, type Driver, SqliteDriver } from 'kysely';
import type { Engine } from '../engines/engine.js';
import { Gate } from './gate.js';

const DONE = Promise.resolve();

/** Stands around each statement but a stream's. It must call `run` once, at once, and give its outcome. */
export type QueryObserver = <R>(sql: string, run: () => Promise<R>) => Promise<R>;

/** The state of a pool. */
export interface PoolUse {
  readonly size: number;
  readonly used: number;
  /** How many callers wait for a connection. */
  readonly waiting: number;
}

/** Lends out the connections of one driver, so that waiting for one ends in an error rather than never. */
export class Connections {
  observer: QueryObserver | undefined;
  readonly #gate: Gate;
  #ready: Promise<void> | true | undefined;
  /** Kysely's SQLite driver has one connection for good, and its lock would only repeat the gate. */
  #only: DatabaseConnection | undefined;
  #closing: Promise<void> | undefined;

  constructor(
    readonly driver: Driver,
    readonly engine: Engine,
    readonly size: number,
    readonly patience: number,
  ) {
    const reason =
      size === 1 ? 'There is only one, and a transaction or stream still holds it.' : `All ${size} are in use.`;
    const complain = (): Error => new Error(`Waited ${patience} ms for a database connection. ${reason}`);
    this.#gate = new Gate(size, { milliseconds: patience, complain });
  }

  get use(): PoolUse {
    return { size: this.size, used: this.#gate.inside, waiting: this.#gate.queued };
  }

  /** Gives what `wrap` makes of a connection, which saves every query a promise. */
  acquire<T>(wrap: (connection: DatabaseConnection) => T): Promise<T> {
    if (this.#closing) return Promise.reject(new Error('The data source is closed.'));
    const waiting = this.#gate.enter();
    if (waiting) return waiting.then(() => this.#take(wrap));
    return this.#take(wrap);
  }

  release(connection: DatabaseConnection): Promise<void> {
    if (this.driver.constructor === SqliteDriver) this.#only = connection;
    const released = this.#only ? DONE : this.driver.releaseConnection(connection);
    this.#gate.leave();
    return released;
  }

  /** A pool waits for every connection to come back, which one that is stuck never does. */
  close(): Promise<void> {
    return (this.#closing ??= (async () => {
      let timer: NodeJS.Timeout | undefined;
      const late = new Promise<never>((_, reject) => {
        timer = setTimeout(
          () => reject(new Error(`A connection was still in use after ${this.patience} ms.`)),
          this.patience,
        );
      });
      await Promise.race([this.#init().then(() => this.driver.destroy()), late]).finally(() => clearTimeout(timer));
    })());
  }

  #take<T>(wrap: (connection: DatabaseConnection) => T): Promise<T> {
    if (this.#only) return Promise.resolve(wrap(this.#only));
    const { driver } = this;
    const taking =
      this.#ready === true ? driver.acquireConnection() : this.#init().then(() => driver.acquireConnection());
    return taking.then(wrap, this.#giveUp);
  }

  async #init(): Promise<void> {
    try {
      await (this.#ready ??= this.driver.init());
      this.#ready = true;
    } catch (error) {
      this.#ready = undefined;
      throw error;
    }
  }

  readonly #giveUp = (error: unknown): never => {
    this.#gate.leave();
    throw error;
  };
}
