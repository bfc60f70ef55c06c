import { Conditional, type Decorator, type PlanView, type Problem } from '@vernal/core';
import { Kysely } from 'kysely';
import { OWN_FOLDER } from '../drivers/settings.js';
import type { Database } from '../engines/engine.js';
import { DataSource } from '../source/data-source.js';
import { addressOf } from '../url/address.js';
import { DRIVERS, targetOf } from '../url/target.js';

const EXAMPLES: Readonly<Record<Database, string>> = {
  sqlite: 'sqlite:path',
  postgresql: 'postgres://…',
  mysql: 'mysql://…',
};

/** Holds if the URL or the service binding points at this kind of database. */
export function ConditionalOnDatabase(wanted: Database): Decorator {
  return Conditional({
    name: 'OnDatabaseCondition',
    matches({ environment }) {
      const { database, origin } = targetOf(environment);
      const match = database === wanted;
      const message = origin
        ? `${origin} points at ${database ?? 'an unknown database'}`
        : 'no database URL is set, which means SQLite in memory';
      return {
        match,
        message,
        action: `Set vernal.datasource.url to ${match ? 'another database' : EXAMPLES[wanted]}`,
      };
    },
  });
}

/** A URL that no data source serves must stop the start, even if nothing injects one yet. */
export function checkUrlIsServed(plan: PlanView): Problem[] {
  if (plan.beansOfType(DataSource).length > 0 || plan.beansOfType(Kysely).length > 0) return [];
  const { database, origin } = targetOf(plan.environment);
  if (origin === undefined) return [];
  if (database === undefined) {
    return [
      {
        description: `${origin} is not the URL of a database that this starter knows.`,
        action: `Write ${Object.values(EXAMPLES).join(', or ')}, or define a DataSource bean.`,
      },
    ];
  }
  const driver = DRIVERS[database];
  if (plan.modules.alsoFrom(OWN_FOLDER).isPresent(driver)) return [];
  return [
    {
      description: `${origin} points at ${database}, but its driver ${driver} is not installed.`,
      action: `Run npm install ${driver}`,
    },
  ];
}

/** Throws what is wrong with the URL, unless the application's Kysely has a connection of its own. */
export function checkUrlCanBeFollowed(plan: PlanView): undefined {
  const [db, dataSource] = [plan.injected(Kysely), plan.injected(DataSource)];
  if (!db || !dataSource || plan.reaches(db, dataSource)) addressOf(targetOf(plan.environment));
}
