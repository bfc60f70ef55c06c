import type { DatabaseConnection, Driver } from 'kysely';
import { Gate } from './gate.js';

/** Lends out the connections of one driver, so that waiting for one ends in an error rather than never. */
export class Connections {
  readonly #gate: Gate;
  #ready: Promise<void> | true | undefined;
  #closing: Promise<void> | undefined;

  constructor(
    readonly driver: Driver,
    readonly size: number,
    readonly patience: number,
  ) {
    const cure =
      size === 1 ? 'There is only one, and a transaction or stream still holds it.' : `All ${size} are in use.`;
    this.#gate = new Gate(size, patience, `for a database connection. ${cure}`);
  }

  acquire(): Promise<DatabaseConnection> {
    if (this.#closing) return Promise.reject(new Error('The data source is closed.'));
    const waiting = this.#gate.enter();
    const acquiring = waiting === undefined && this.#ready === true ? this.driver.acquireConnection() : undefined;
    return acquiring ? acquiring.catch(this.#giveUp) : this.#acquireAfter(waiting);
  }

  release(connection: DatabaseConnection): Promise<void> {
    const released = this.driver.releaseConnection(connection);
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

  async #acquireAfter(waiting: Promise<void> | undefined): Promise<DatabaseConnection> {
    await waiting;
    return this.#init()
      .then(() => this.driver.acquireConnection())
      .catch(this.#giveUp);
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
