import type { Logger } from '@vernal/autoconfigure';
import { BeanPostProcessor, type PlannedBean, type PlanView, type Problem, VernalError } from '@vernal/core';
import { CompiledQuery, Kysely, PostgresAdapter } from 'kysely';
import { DataSource } from '../connection/data-source.js';
import { migrate, type Subject } from './migrate.js';
import { keepingSettings } from './postgres-session.js';
import { cureFor, placeOfError, readInitScripts, readMigrations } from './scripts.js';
import type { SqlProperties } from './sql-properties.js';

/** The primary data source, unless the application's Kysely has a connection of its own. */
function beanToPrepare(plan: PlanView): PlannedBean | undefined {
  const [db, dataSource] = [plan.injected(Kysely), plan.injected(DataSource)];
  return db && !plan.beansOfType(DataSource).some((each) => plan.reaches(db, each)) ? db : (dataSource ?? db);
}

/** Finds misnamed and unreadable migrations while planning, and those that have no database to go to. */
export function checkMigrations(plan: PlanView): Problem[] {
  const { environment } = plan;
  const location = environment.getProperty('vernal.sql.migrations.location');
  const enabled = environment.getProperty('vernal.sql.migrations.enabled', true);
  const scripts = readMigrations({ migrations: { enabled, location } }, environment.resources);
  if (scripts.length === 0 || beanToPrepare(plan) || plan.beansOfType(DataSource).length < 2) return [];
  return [
    {
      description: `There are migrations, such as ${scripts[0]!.location}, and several data sources that they could be for.`,
      action: 'Mark one DataSource @Primary.',
    },
  ];
}

/** Runs migrations and scripts as the last step of creating the database's bean, and so before anything can use it. */
export class DatabaseInitializer extends BeanPostProcessor {
  readonly #name: string | undefined;

  constructor(
    private readonly properties: SqlProperties,
    private readonly plan: PlanView,
    private readonly logger: Logger | undefined,
  ) {
    super();
    this.#name = beanToPrepare(plan)?.name;
  }

  override postProcessAfterInitialization(bean: DataSource | Kysely<any>, name: string): Promise<void> | undefined {
    return name === this.#name ? this.#prepare(bean) : undefined;
  }

  async #prepare(bean: DataSource | Kysely<any>): Promise<void> {
    const { properties, logger } = this;
    const { resources } = this.plan.environment;
    const subject = subjectOf(bean);
    const migrations = readMigrations(properties, resources);
    // A file that was just created, and that a watcher has seen before anything was typed, must not count as applied.
    while (migrations.at(-1)?.text.trim() === '') {
      const { location } = migrations.pop()!;
      logger?.warn(`The migration ${location} is empty, so it is not applied yet.`);
    }
    if (migrations.length > 0)
      await migrate(subject, migrations, ({ location }) => logger?.info(`Applied the migration ${location}`));

    const { mode } = properties.init;
    if (mode === 'never') return;
    const scripts = readInitScripts(properties, resources);
    if (mode === 'embedded' && !(bean instanceof DataSource && bean.isEmbedded)) {
      const skipped = scripts.map(({ location }) => location).join(' and ');
      if (skipped)
        logger?.info(
          `Not running ${skipped}, because the database is not in memory. vernal.sql.init.mode=always would.`,
        );
      return;
    }
    for (const script of scripts) {
      await subject.run(script, subject.db).catch((error: Error) => {
        throw new VernalError({
          description: `The script ${placeOfError(script, error)} failed: ${error.message}`,
          action: cureFor(script, 'Mend the file.'),
        });
      });
    }
  }
}

function subjectOf(bean: DataSource | Kysely<any>): Subject {
  const execute = (text: string, db: Kysely<any>): Promise<unknown> =>
    bean instanceof DataSource ? bean.runScript(text, db) : db.executeQuery(CompiledQuery.raw(text));
  const run: Subject['run'] = async ({ text }, db) => {
    if (text.trim() === '') return;
    if (db.getExecutor().adapter instanceof PostgresAdapter) await keepingSettings(db, (held) => execute(text, held));
    else await execute(text, db);
  };
  if (!(bean instanceof DataSource)) return { db: bean.withoutPlugins(), run };
  return { db: new Kysely({ dialect: bean.dialect }), run, inTransaction: (work) => bean.transactions.run(work, {}) };
}
