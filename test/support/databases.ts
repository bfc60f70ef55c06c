import { ApplicationContextRunner } from '@vernal/autoconfigure/testing';
import * as starter from '@vernal/starter-db';
import { join } from 'node:path';
import { folder } from './folders.ts';
import { describeWith, mariadb, NEEDS, postgres } from './servers.ts';

export const dbRunner = new ApplicationContextRunner().withAutoConfiguration(
  ...Object.values(starter).filter(({ name }) => name.endsWith('AutoConfiguration')),
);

export const SERVERS = { PostgreSQL: [NEEDS.postgres, postgres], MariaDB: [NEEDS.mariadb, mariadb] };

/** Runs a suite on each database. It gets the database's name, and a function that gives the URL of an empty one. */
export function onEachDatabase(title, suite) {
  describe(`${title} on SQLite`, () => suite('SQLite', async () => `sqlite:${join(folder(), 'data/app.db')}`));
  for (const [name, [needs, server]] of Object.entries(SERVERS))
    describeWith(needs, `${title} on ${name}`, () => suite(name, async () => (await server()).newDatabase()));
}
