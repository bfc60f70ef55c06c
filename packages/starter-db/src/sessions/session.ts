import { CompiledQuery, type Kysely } from 'kysely';
import type { Script } from '../scripts/script.js';

/** One connection, held for as long as a script needs it. */
export type Held = Kysely<any>;

/** What differs between databases in running a script under a lock, and leaving no trace of it on the connection. */
export interface SessionRules {
  /** Takes the migration lock and begins a transaction, or gives `false` if another instance has the lock. */
  tryLock(db: Held): Promise<boolean>;
  begin(db: Held): Promise<unknown>;
  /** The lock ends with its transaction, so a script that runs outside one needs a second connection. */
  readonly locksInTransaction?: boolean;
  /** Runs before the lock is taken, and gives what to do last. */
  hold?(db: Held, isShared: boolean): Promise<() => Promise<unknown>>;
  /** Notes the session as it is before a script, and gives what puts it back. A connection that the application shares may have settings of its own, so there `scripts` are searched for the names to look after. */
  remember?(db: Held, scripts: readonly Script[] | undefined): Promise<() => Promise<unknown>>;
  /** The schema that holds the history. `names` are those of the migrations. */
  historySchema?(db: Held, names: readonly string[]): Promise<string | undefined>;
  /** The application's tables in that schema. */
  tables(db: Held, schema: string | undefined): Promise<string[]>;
  /** Whether a rollback may leave rows changed. */
  keepsRows?(db: Held): Promise<boolean>;
  /** Throws if what a migration has done must not be committed. */
  check?(db: Held): Promise<void>;
}

export async function rowsOf<Row = Record<string, any>>(db: Held, sql: string, ...values: unknown[]): Promise<Row[]> {
  return (await db.executeQuery<Row>(CompiledQuery.raw(sql, values))).rows;
}

export async function namesOf(db: Held, sql: string, ...values: unknown[]): Promise<string[]> {
  return (await rowsOf(db, sql, ...values)).map(({ name }) => name);
}
