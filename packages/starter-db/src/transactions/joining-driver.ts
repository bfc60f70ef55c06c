import type {
  CompiledQuery,
  DatabaseConnection,
  Driver,
  QueryCompiler,
  QueryResult,
  TransactionSettings,
} from 'kysely';
import type { Connections } from '../connection/connections.js';
import { TransactionError } from './options.js';
import type { Transaction } from './transaction.js';
import type { Transactions } from './transactions.js';

type Compile = QueryCompiler['compileQuery'];

/** One use of the caller's transaction. Kysely's own `transaction()` moves it into a savepoint and back. */
class Lease implements DatabaseConnection {
  nested: Transaction | undefined;

  constructor(readonly transaction: Transaction) {}

  executeQuery<R>(query: CompiledQuery): Promise<QueryResult<R>> {
    return (this.nested ?? this.transaction).executeQuery(query);
  }

  streamQuery<R>(query: CompiledQuery, chunkSize?: number): AsyncIterableIterator<QueryResult<R>> {
    return (this.nested ?? this.transaction).streamQuery(query, chunkSize);
  }

  async endNested(keeps: boolean): Promise<void> {
    const { nested } = this;
    this.nested = undefined;
    await nested?.endNested(keeps);
  }
}

const DONE = Promise.resolve();

/** Gives Kysely the caller's transaction where there is one, and a connection of the pool otherwise. */
export class JoiningDriver implements Driver {
  readonly #driver: Driver;
  readonly #connectionFor = (transaction: Transaction | undefined): Promise<DatabaseConnection> =>
    transaction ? Promise.resolve(new Lease(transaction)) : this.connections.acquire();

  constructor(
    private readonly connections: Connections,
    private readonly transactions: Transactions,
  ) {
    this.#driver = connections.driver;
  }

  init(): Promise<void> {
    return DONE;
  }

  acquireConnection(): Promise<DatabaseConnection> {
    return this.transactions.withCurrent(this.#connectionFor);
  }

  releaseConnection(connection: DatabaseConnection): Promise<void> {
    return connection instanceof Lease ? DONE : this.connections.release(connection);
  }

  async beginTransaction(connection: DatabaseConnection, settings: TransactionSettings): Promise<void> {
    if (!(connection instanceof Lease)) return this.#driver.beginTransaction(connection, settings);
    if (settings.isolationLevel ?? settings.accessMode) {
      throw new TransactionError(
        "Inside a transaction, Kysely's transaction() is a savepoint, which has no isolation level or access mode of its own.",
      );
    }
    connection.nested = await connection.transaction.beginNested(false);
  }

  commitTransaction(connection: DatabaseConnection): Promise<void> {
    return connection instanceof Lease ? connection.endNested(true) : this.#driver.commitTransaction(connection);
  }

  rollbackTransaction(connection: DatabaseConnection): Promise<void> {
    return connection instanceof Lease ? connection.endNested(false) : this.#driver.rollbackTransaction(connection);
  }

  savepoint(connection: DatabaseConnection, name: string, compile: Compile): Promise<void> {
    return this.#driver.savepoint!(connection, name, compile);
  }

  rollbackToSavepoint(connection: DatabaseConnection, name: string, compile: Compile): Promise<void> {
    return this.#driver.rollbackToSavepoint!(connection, name, compile);
  }

  releaseSavepoint(connection: DatabaseConnection, name: string, compile: Compile): Promise<void> {
    return this.#driver.releaseSavepoint!(connection, name, compile);
  }

  /** The connections belong to the data source, which may serve other instances of Kysely. */
  destroy(): Promise<void> {
    return DONE;
  }
}
