import type { Logger } from '@vernal/autoconfigure';
import { BeanPostProcessor, type PlannedBean, type PlanView, type Problem } from '@vernal/core';
import { Kysely } from 'kysely';
import { readMigrations } from '../scripts/folder.js';
import { readInitScripts, type Script } from '../scripts/script.js';
import type { SqlProperties } from '../scripts/sql-properties.js';
import { stepsOfScript } from '../scripts/steps.js';
import { rowsOf } from '../sessions/session.js';
import { committing, Subject } from '../sessions/subject.js';
import { DataSource } from '../source/data-source.js';
import { versionOfBaseline } from './adoption.js';
import { failureOf } from './failure.js';
import { Migrator } from './migrate.js';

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
  const baseline = environment.getProperty('vernal.sql.migrations.baseline');
  if (baseline && scripts.length > 0) versionOfBaseline(baseline, scripts);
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
    const subject = new Subject(bean, () => logger?.info('Waiting for another instance to finish its migrations.'));
    const migrations = readMigrations(properties, resources);
    // A file that was just created, and that a watcher has seen before anything was typed, must not count as applied.
    for (
      let last;
      (last = migrations.findLastIndex(({ version }) => version)) >= 0 && migrations[last]!.text.trim() === '';
    ) {
      const { location } = migrations.splice(last, 1)[0]!;
      logger?.warn(`The migration ${location} is empty, so it is not applied yet.`);
    }
    if (migrations.length > 0)
      await new Migrator(subject, migrations, (line) => logger?.info(line)).migrate(
        properties.migrations.baseline || undefined,
      );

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
    for (const script of scripts) await runScript(subject, script);
  }
}

/** On a server a script is one transaction, unless it ends that itself. */
async function runScript(subject: Subject, script: Script): Promise<void> {
  const { engine, rules, isShared } = subject;
  const steps = stepsOfScript(script, engine);
  try {
    await subject.connected(async (db) => {
      if (engine === 'sqlite' || engine === 'other') return subject.run(db, steps);
      await rowsOf(db, 'begin');
      await committing(db, async () => {
        const restore = await rules.remember?.(db, isShared ? [script] : undefined);
        await subject.run(db, steps);
        await restore?.();
      });
    });
  } catch (error) {
    throw failureOf('script', steps, error as Error);
  }
}
