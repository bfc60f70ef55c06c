import { VernalError } from '@vernal/core';
import { setTimeout as sleep } from 'node:timers/promises';
import { isConnectionLoss } from '../engines/status.js';
import { checksumOf, type Migration } from '../scripts/folder.js';
import { type Steps, stepsOfMigration } from '../scripts/steps.js';
import { type Held, rowsOf } from '../sessions/session.js';
import { committing, StepError, type Subject } from '../sessions/subject.js';
import { alreadyApplied } from './adoption.js';
import { failureOf } from './failure.js';
import { History, type Records, RUNNING, TABLES } from './history.js';
import { checkAgreement, isApplied, isOurs, unfinishedProblem } from './pending.js';

/** A migration is marked as running, and we have the lock. */
class Interrupted extends VernalError {}

/**
 * Applies each pending migration once, under a lock and in one transaction with its history row. Where the database
 * cannot do that, a row that says "unfinished" is committed no later than the migration's first change.
 */
export class Migrator {
  #history!: History;
  #schema: string | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly migrations: readonly Migration[],
    private readonly report: (line: string) => void,
  ) {}

  async migrate(baseline: string | undefined): Promise<void> {
    for (const [migration, steps] of await this.#locked((db) => this.#prepare(db, baseline))) {
      const isDone = await this.#locked(async (db) => {
        if (isApplied(migration, await this.#read(db, migration.name))) return false;
        return this.#apply(db, migration, steps).then(() => true);
      }, steps);
      if (isDone) this.report(`Applied the migration ${migration.location}`);
    }
  }

  /** Checks all that can be checked before it writes anything, and gives what is pending. */
  async #prepare(db: Held, baseline: string | undefined): Promise<(readonly [Migration, Steps])[]> {
    const { subject, migrations } = this;
    this.#schema = await subject.rules.historySchema?.(
      db,
      migrations.map(({ name }) => name),
    );
    const history = (this.#history = new History(this.#schema));
    const records = await this.#read(db);
    checkAgreement(migrations, records);
    const isNew = ![...records.applied].some(isOurs) && records.checksums.size + records.unfinished.size === 0;
    const adopted = new Set(
      isNew ? await alreadyApplied(history.in(db), await this.#tables(db), migrations, baseline) : [],
    );
    const pending = migrations
      .filter((each) => !adopted.has(each) && !isApplied(each, records))
      .map((each) => [each, stepsOfMigration(each, subject.engine)] as const);

    if (adopted.size + pending.length > 0)
      await history.create(
        db,
        pending.some(([, steps]) => this.#canBeHalfDone(steps)),
      );
    for (const migration of adopted) await history.record(db, migration);
    if (adopted.size > 0)
      this.report(`Adopted the database at version ${baseline}, so ${adopted.size} migrations do not run.`);
    return pending;
  }

  async #apply(locked: Held, migration: Migration, steps: Steps): Promise<void> {
    const { subject } = this;
    if (!(steps.isOutside && subject.rules.locksInTransaction)) return this.#run(locked, migration, steps);
    // A query without parameters ends the snapshot of the last one, which CREATE INDEX CONCURRENTLY would wait for.
    await rowsOf(locked, 'select 1');
    await subject.connected(async (other) => {
      await subject.rules.begin!(other);
      await committing(other, () => this.#run(other, migration, steps));
    });
  }

  /** A transaction is open on `db` before and after. */
  async #run(db: Held, migration: Migration, steps: Steps): Promise<void> {
    const { subject } = this;
    const { rules } = subject;
    const restore = await rules.remember?.(db, subject.isShared ? this.migrations : undefined);
    if (this.#canBeHalfDone(steps)) {
      await this.#history.note(db, migration.name, RUNNING);
      const isElsewhere = subject.engine === 'mysql' && subject.options.runScript;
      if (steps.isOutside || isElsewhere || (await rules.keepsRows?.(db))) await rowsOf(db, 'commit');
      if (steps.isOutside && subject.engine === 'mysql') await rowsOf(db, 'set autocommit = 1');
    }
    try {
      await subject.run(db, steps);
      if (this.#canBeHalfDone(steps)) await rules.begin!(db);
      await rules.check?.(db);
      await restore?.();
      await this.#history.record(db, migration);
    } catch (error) {
      const remains = await this.#cleanUp(db, migration, steps, error, restore).catch(() => CHECK_IT);
      throw failureOf('migration', steps, error as Error, remains);
    }
  }

  /** Rolls back, notes what could not be, and says which it was. */
  async #cleanUp(
    db: Held,
    migration: Migration,
    steps: Steps,
    error: unknown,
    restore?: () => Promise<unknown>,
  ): Promise<string> {
    const { name } = migration;
    if (this.subject.engine === 'other')
      return db.isTransaction
        ? ROLLED_BACK
        : 'This database cannot roll back, so the statements before that one remain.';
    if (!this.#canBeHalfDone(steps)) return ROLLED_BACK;
    await rowsOf(db, 'rollback').catch(() => undefined);
    await this.subject.rules.begin!(db);
    return committing(db, async () => {
      await restore?.();
      if (!(await this.#history.read(db, [TABLES.unfinished], name)).unfinished.has(name)) return ROLLED_BACK;
      const isFirst = error instanceof StepError && error.isFirst && !(await this.subject.rules.keepsRows?.(db));
      await this.#history.note(db, name, isFirst ? undefined : checksumOf(migration));
      const leftover = steps.statements.some(({ isConcurrent }) => isConcurrent)
        ? ' Drop any invalid index that it has left.'
        : '';
      if (isFirst) return `It failed at its first statement.${leftover}`;
      const reason = steps.isOutside
        ? 'It ran outside a transaction'
        : 'This database cannot roll back changes to tables';
      return `${reason}, so earlier statements remain. Undo them first: once edited, the whole file runs again.${leftover}`;
    });
  }

  #canBeHalfDone({ isOutside }: Steps): boolean {
    return this.subject.engine === 'mysql' || (isOutside && this.subject.engine !== 'other');
  }

  async #read(db: Held, only?: string): Promise<Records> {
    const records = await this.#history.read(db, await this.#tables(db), only);
    const problem = unfinishedProblem(this.migrations, records);
    if (problem)
      throw [...records.unfinished.values()].includes(RUNNING) ? new Interrupted(problem) : new VernalError(problem);
    return records;
  }

  async #tables(db: Held): Promise<string[]> {
    const known = await this.subject.rules.tables?.(db, this.#schema);
    return known ?? (await db.introspection.getTables({ withInternalKyselyTables: true })).map(({ name }) => name);
  }

  /** SQLite has no lock outside a transaction, so there an unfinished migration may be another instance's, still running. */
  async #locked<T>(work: (db: Held) => Promise<T>, steps?: Steps): Promise<T> {
    const { engine, options } = this.subject;
    const deadline = Date.now() + (engine === 'sqlite' ? (options.connectTimeout ?? 10_000) : 0);
    for (; ; await sleep(50)) {
      try {
        return await this.subject.locked(work);
      } catch (error) {
        if (error instanceof Interrupted && Date.now() < deadline) continue;
        if (error instanceof VernalError) throw error;
        if (steps) throw failureOf('migration', steps, error as Error, isConnectionLoss(error) ? CHECK_IT : undefined);
        throw new VernalError({
          description: `The migrations cannot be applied: ${(error as Error).message}`,
          action: 'Check that the schema exists, and that this user may create tables in it.',
        });
      }
    }
  }
}

const ROLLED_BACK = 'It was rolled back.';
const CHECK_IT =
  'The connection was lost. The next start finds out whether the migration was applied, or says what to check.';
