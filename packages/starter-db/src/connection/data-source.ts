import { CompiledQuery, type Dialect, Kysely, SqliteAdapter } from 'kysely';
import { JoiningDriver } from '../transactions/joining-driver.js';
import { Transactions } from '../transactions/transactions.js';
import { Connections } from './connections.js';

/** What a `DataSource` cannot tell from its dialect. */
export interface DataSourceOptions {
  /** Its contents end with the process, so `schema.sql` and `data.sql` run on it by default. */
  readonly isEmbedded?: boolean;
  /** The size of the dialect's pool. */
  readonly poolSize?: number;
  /** How many milliseconds to wait for a free connection. */
  readonly connectTimeout?: number;
  /** Runs a text of several statements, for a driver whose queries take only one. */
  readonly runScript?: (script: string) => unknown;
}

/** A database and its connections. Make one from any Kysely dialect, or with `openDataSource`. */
export class DataSource implements AsyncDisposable {
  /** A dialect whose queries join the caller's transaction. Build a `Kysely` of your own on this. */
  readonly dialect: Dialect;
  readonly isEmbedded: boolean;
  /** @internal */
  readonly transactions: Transactions;
  readonly #connections: Connections;
  readonly #runScript: DataSourceOptions['runScript'];

  constructor(dialect: Dialect, options: DataSourceOptions = {}) {
    const isSqlite = dialect.createAdapter() instanceof SqliteAdapter;
    this.isEmbedded = options.isEmbedded ?? false;
    this.#runScript = options.runScript;
    this.#connections = new Connections(
      dialect.createDriver(),
      isSqlite ? 1 : (options.poolSize ?? Infinity),
      options.connectTimeout ?? 10_000,
    );
    this.transactions = new Transactions(this.#connections, isSqlite);
    this.dialect = {
      createDriver: () => new JoiningDriver(this.#connections, this.transactions),
      createAdapter: () => dialect.createAdapter(),
      createQueryCompiler: () => dialect.createQueryCompiler(),
      createIntrospector: (db) => dialect.createIntrospector(db),
    };
  }

  /** @internal The script goes to the driver whole, so only the database decides where a statement ends. */
  async runScript(script: string, db: Kysely<any> = new Kysely({ dialect: this.dialect })): Promise<void> {
    await (this.#runScript ? this.#runScript(script) : db.executeQuery(CompiledQuery.raw(script)));
  }

  close(): Promise<void> {
    return this.#connections.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
