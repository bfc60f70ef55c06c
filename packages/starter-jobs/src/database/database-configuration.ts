import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ConditionalOnSingleCandidate, Logger } from '@vernal/autoconfigure';
import {
  ApplicationContext,
  Bean,
  Configuration,
  type Modules,
  PlanCheck,
  type PlanView,
  type Problem,
  VernalError,
} from '@vernal/core';
import { DataSource, PostgresAutoConfiguration, TransactionManager } from '@vernal/starter-db';
import { Kysely } from 'kysely';
import { usesJobs } from '../checks/job-checks.js';
import { JobProperties } from '../declarations/properties.js';
import { JobDatabase } from '../storage/job-store.js';
import { PgBossStore } from './pg-boss-store.js';
import { openScheduleTable } from './schedule-table.js';
import { TableStore } from './table-store.js';

/** Finds pg-boss from the application first, and then from here. */
const nearby = (modules: Modules): Modules => modules.alsoFrom(dirname(fileURLToPath(import.meta.url)));

const NO_PG_BOSS: Problem = {
  description: 'On PostgreSQL, jobs need pg-boss, which is not installed.',
  action: 'Run npm install pg-boss',
};

function checkEngine(plan: PlanView): Problem[] {
  const isPostgres = plan.injected(DataSource)?.declaringClass === PostgresAutoConfiguration;
  return isPostgres && usesJobs(plan) && !nearby(plan.modules).isPresent('pg-boss') ? [NO_PG_BOSS] : [];
}

@Configuration()
export class JobDatabaseConfiguration {
  @Bean({ type: JobDatabase, inject: [DataSource, JobProperties, ApplicationContext, Logger] })
  @ConditionalOnSingleCandidate(DataSource)
  @PlanCheck(checkEngine)
  jobDatabase(
    source: DataSource,
    { lease }: JobProperties,
    { modules }: ApplicationContext,
    logger: Logger,
  ): JobDatabase {
    // The application's own Kysely may have plugins that rename columns.
    const [db, transactions, { engine }] = [
      new Kysely<any>({ dialect: source.dialect }),
      new TransactionManager(source, logger),
      source,
    ];
    return {
      async openStore() {
        if (engine === 'other')
          throw new VernalError({
            description: 'Jobs need SQLite, PostgreSQL or MySQL.',
            action: 'Make one of those the primary data source.',
          });
        if (engine !== 'postgresql') return TableStore.open(db, engine, Math.ceil(lease));
        if (!nearby(modules).isPresent('pg-boss')) throw new VernalError(NO_PG_BOSS);
        return PgBossStore.open(db, nearby(modules), lease, (err) =>
          logger.warn({ err }, 'pg-boss could not look after the jobs.'),
        );
      },
      openLocks: (names) => openScheduleTable(db, engine, names, Math.max(1000, Math.ceil(lease / 3))),
      afterCommit: (work) => transactions.afterCommit(work),
    };
  }
}
