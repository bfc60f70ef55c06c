import { Kysely } from 'kysely';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Engine, engineOf } from '../engines/engine.js';
import { refuse } from '../scripts/script.js';
import type { Steps } from '../scripts/steps.js';
import { DataSource, type DataSourceOptions } from '../source/data-source.js';
import { MYSQL } from './mysql.js';
import { POSTGRES } from './postgres.js';
import { type Held, rowsOf, type SessionRules } from './session.js';
import { SQLITE } from './sqlite.js';

const MAX_LOCK_WAIT = 60 * 60 * 1000;

/** Where in a script something failed. */
export class StepError extends Error {
  constructor(
    cause: Error,
    /** Where the statement begins, if it was sent alone. */
    readonly start: number | undefined,
    /** Nothing of the script had run before. */
    readonly isFirst: boolean,
  ) {
    super(cause.message, { cause });
  }
}

/** The database that scripts run on: a data source, or a Kysely with connections of its own. */
export class Subject {
  readonly engine: Engine;
  readonly rules: Partial<SessionRules>;
  readonly options: DataSourceOptions;
  readonly #db: Kysely<any>;

  constructor(
    bean: DataSource | Kysely<any>,
    private readonly onWait: () => void,
  ) {
    this.#db = bean instanceof DataSource ? new Kysely({ dialect: bean.dialect }) : bean.withoutPlugins();
    this.options = bean instanceof DataSource ? bean.options : {};
    this.engine = engineOf(this.#db.getExecutor().adapter);
    this.rules = { sqlite: SQLITE, postgresql: POSTGRES, mysql: MYSQL, other: {} }[this.engine];
  }

  /** The application will use the same connections. */
  get isShared(): boolean {
    return this.options.scriptDialect === undefined;
  }

  /** Gives `work` a connection: with the starter's own drivers a new one, which is closed afterwards. */
  async connected<T>(work: (db: Held) => Promise<T>): Promise<T> {
    if (this.isShared) return this.#db.connection().execute(work);
    const db = new Kysely<any>({ dialect: this.options.scriptDialect!() });
    try {
      return await db.connection().execute(work);
    } finally {
      await db.destroy().catch(() => undefined);
    }
  }

  /** Runs `work` under the migration lock and in a transaction, which is committed if it returns. */
  locked<T>(work: (db: Held) => Promise<T>): Promise<T> {
    return this.connected(async (db) => {
      if (this.engine === 'other') return lockedByAdapter(db, work);
      const letGo = await this.rules.hold?.(db, this.isShared);
      try {
        await this.#waitForLock(db);
        return await committing(db, work);
      } finally {
        await letGo?.();
      }
    });
  }

  /** Sends a script: whole where the server says at which position it fails, and otherwise statement by statement. */
  async run(db: Held, { text, statements, isOutside }: Steps): Promise<void> {
    const { runScript, runStatement = (sql: string) => rowsOf(db, sql) } = this.options;
    const isWhole = runScript || this.engine === 'other' || (this.engine === 'postgresql' && !isOutside);
    const spans = isWhole && statements.length > 0 ? [{ start: 0, end: text.length }] : statements;
    for (const [index, { start, end }] of spans.entries()) {
      const sql = text.slice(start, end);
      try {
        await (runScript ?? runStatement)(sql);
      } catch (error) {
        throw new StepError(
          error as Error,
          isWhole ? undefined : start,
          !isWhole && index === 0 && !/;\s*\S/.test(sql),
        );
      }
    }
  }

  async #waitForLock(db: Held): Promise<void> {
    const start = Date.now();
    for (let pause = 10, hasSaid = false; !(await this.rules.tryLock!(db)); pause = Math.min(2 * pause, 500)) {
      if (Date.now() - start > MAX_LOCK_WAIT)
        refuse(
          'Another instance has held the migration lock for an hour.',
          'Let it finish or end it, and start again.',
        );
      if (!hasSaid && (hasSaid = Date.now() - start > 2000)) this.onWait();
      await sleep(pause);
    }
  }
}

/** Ends the transaction that is open on `db` as `work` ends. */
export async function committing<T>(db: Held, work: (db: Held) => Promise<T>): Promise<T> {
  try {
    const result = await work(db);
    await rowsOf(db, 'commit');
    return result;
  } catch (error) {
    await rowsOf(db, 'rollback').catch(() => undefined);
    throw error;
  }
}

/** A database that we do not know is locked as Kysely's own migrator would. */
async function lockedByAdapter<T>(db: Held, work: (db: Held) => Promise<T>): Promise<T> {
  const { adapter } = db.getExecutor();
  const lock = { lockTable: 'kysely_migration_lock', lockRowId: 'migration_lock' };
  const locked = async (held: Held): Promise<T> => {
    await adapter.acquireMigrationLock(held, lock);
    return work(held).finally(() => adapter.releaseMigrationLock(held, lock));
  };
  return adapter.supportsTransactionalDdl ? db.transaction().execute(locked) : locked(db);
}
