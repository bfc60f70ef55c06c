import { ApplicationContextRunner } from '@vernal/autoconfigure/testing';
import * as starter from '@vernal/starter-db';
import { join } from 'node:path';
import { folder } from './folders.ts';
import { describeWith, mariadb, mysql, NEEDS, pgbouncer, postgres } from './servers.ts';

export const dbRunner = new ApplicationContextRunner().withAutoConfiguration(
  ...Object.values(starter).filter(({ name }) => name.endsWith('AutoConfiguration')),
);

export const SERVERS = {
  PostgreSQL: [NEEDS.postgres, postgres],
  MariaDB: [NEEDS.mariadb, mariadb],
  MySQL: [NEEDS.mysql, mysql],
};

export const isMysql = (database) => database === 'MariaDB' || database === 'MySQL';
export const isPostgres = (database) => database === 'PostgreSQL' || database === 'PgBouncer';

/** Runs a suite on each database. It gets the database's name, and a function that gives the URL of an empty one. */
export function onEachDatabase(title, suite) {
  describe(`${title} on SQLite`, () => suite('SQLite', async () => `sqlite:${join(folder(), 'data/app.db')}`));
  for (const [name, [needs, server]] of Object.entries({ ...SERVERS, PgBouncer: [NEEDS.pgbouncer, pgbouncer] }))
    describeWith(needs, `${title} on ${name}`, () => suite(name, async () => (await server()).newDatabase()));
}
