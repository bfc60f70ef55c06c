import type { DatabaseConnection, Driver, QueryCompiler, TransactionSettings } from 'kysely';
import type { Connections } from '../connection/connections.js';
import { Lease } from './lease.js';
import type { Part } from './part.js';
import type { Transactions } from './transactions.js';

type Compile = QueryCompiler['compileQuery'];

/** Gives Kysely the caller's transaction where there is one, and a connection of the pool otherwise. */
export class JoiningDriver implements Driver {
  /** Kysely keeps each connection that it sees in a weak set, which makes a new one for each query dear. */
  readonly #idle: Lease[] = [];
  readonly #leaseOf = (connection: DatabaseConnection, part?: Part): Lease =>
    (this.#idle.pop() ?? new Lease(this.connections)).of(connection, part);
  readonly #leaseFor = (part: Part | undefined): Promise<Lease> =>
    part ? Promise.resolve(this.#leaseOf(part.transaction.connection, part)) : this.connections.acquire(this.#leaseOf);

  constructor(
    private readonly connections: Connections,
    private readonly transactions: Transactions,
  ) {}

  async init(): Promise<void> {}

  acquireConnection(): Promise<Lease> {
    return this.transactions.withCurrent(this.#leaseFor);
  }

  releaseConnection(lease: Lease): Promise<void> {
    return lease.release(this.#idle);
  }

  /**
   * Kysely calls this and then the user's callback from one async function, so the callback's other queries join the
   * savepoint. On a lent connection, that function is still running in the user's own context, which must not change.
   */
  beginTransaction(lease: Lease, settings: TransactionSettings): Promise<void> {
    const beginning = lease.begin(settings);
    if (lease.outer && lease.own && !lease.isLent) this.transactions.enter(lease.own);
    return beginning;
  }

  commitTransaction(lease: Lease): Promise<void> {
    return lease.commit();
  }

  rollbackTransaction(lease: Lease): Promise<void> {
    return lease.rollback();
  }

  savepoint(lease: Lease, name: string, compile: Compile): Promise<void> {
    return this.connections.driver.savepoint!(lease, name, compile);
  }

  rollbackToSavepoint(lease: Lease, name: string, compile: Compile): Promise<void> {
    return this.connections.driver.rollbackToSavepoint!(lease, name, compile);
  }

  releaseSavepoint(lease: Lease, name: string, compile: Compile): Promise<void> {
    return this.connections.driver.releaseSavepoint!(lease, name, compile);
  }

  /** The connections belong to the data source, which may serve other instances of Kysely. */
  async destroy(): Promise<void> {}
}
