import type { Dialect } from 'kysely';
import { Connections, type PoolUse, type QueryObserver } from '../connection/connections.js';
import { engineOf } from '../engines/engine.js';
import { JoiningDriver } from '../transactions/joining-driver.js';
import { Transactions } from '../transactions/transactions.js';

const MULTIPLE = { value: true, configurable: true };

const open = new Set<DataSource>();

/** The data sources in which the caller has a transaction. */
export function sourcesInTransaction(): DataSource[] {
  const sources = [];
  for (const source of open) if (source.transactions.isActive) sources.push(source);
  return sources;
}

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
  /** @internal Runs one statement of a script, past the statement cache. */
  readonly runStatement?: (statement: string) => unknown;
  /** @internal A new pool for scripts alone: it takes several statements at once, and has no time limit. */
  readonly scriptDialect?: () => Dialect;
}

/** A database and its connections. Make one from any Kysely dialect, or with `openDataSource`. */
export class DataSource implements AsyncDisposable {
  /** A dialect whose queries join the caller's transaction. Build a `Kysely` of your own on this. */
  readonly dialect: Dialect;
  readonly isEmbedded: boolean;
  /** What the dialect speaks. */
  readonly engine: 'sqlite' | 'postgresql' | 'mysql' | 'other';
  /** @internal */
  readonly transactions: Transactions;
  /** @internal */
  readonly options: DataSourceOptions;
  readonly #connections: Connections;

  constructor(dialect: Dialect, options: DataSourceOptions = {}) {
    const engine = engineOf(dialect.createAdapter());
    const size = engine === 'sqlite' ? 1 : (options.poolSize ?? Infinity);
    this.isEmbedded = options.isEmbedded ?? false;
    this.options = options;
    this.engine = engine;
    this.#connections = new Connections(dialect.createDriver(), engine, size, options.connectTimeout ?? 10_000);
    this.transactions = new Transactions(this.#connections);
    this.dialect = {
      createDriver: () => new JoiningDriver(this.#connections, this.transactions),
      // Kysely 0.29 would make all users of SQLite take turns, a transaction's own queries behind those that wait for it.
      createAdapter: () => Object.defineProperty(dialect.createAdapter(), 'supportsMultipleConnections', MULTIPLE),
      createQueryCompiler: () => dialect.createQueryCompiler(),
      createIntrospector: (db) => dialect.createIntrospector(db),
    };
    open.add(this);
  }

  get pool(): PoolUse {
    return this.#connections.use;
  }

  /** Puts `observer` around each query from now on, as for metrics. A later one stands further out. */
  observeQueries(observer: QueryObserver): void {
    const inner = this.#connections.observer;
    this.#connections.observer = inner ? (sql, run) => observer(sql, () => inner(sql, run)) : observer;
  }

  close(): Promise<void> {
    open.delete(this);
    return this.#connections.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
