// The lock is taken on the script's own connection, so it lasts until the server has finished with a killed instance.
import { type Held, namesOf, rowsOf, type SessionRules } from './session.js';

/** The name that Kysely's migrator uses, so that an instance of an earlier release waits for us too. */
const LOCK = 'ea586330-2c93-47c8-908d-981d9d270f9d';
const TABLES = `select table_name as name from information_schema.tables
  where table_schema = database() and table_type = 'BASE TABLE'`;

/** Unlike `begin`, this outlasts the commit that a change to a table brings. */
const begin = (db: Held): Promise<unknown> => rowsOf(db, 'set autocommit = 0');

export const MYSQL: SessionRules = {
  begin,

  async tryLock(db) {
    const [row] = await rowsOf(db, `select get_lock('${LOCK}', 1) as locked`);
    if (Number(row!.locked) !== 1) return false;
    await begin(db);
    return true;
  },

  // No statement resets a session, so a connection of the application's pool is ended instead.
  hold: async (db, isShared) => async () => {
    const last = isShared ? ['kill connection_id()', 'do 0'] : [`do release_lock('${LOCK}')`];
    for (const statement of last) await rowsOf(db, statement).catch(() => undefined);
  },

  remember: async (db) => () => rowsOf(db, 'unlock tables'),
  historySchema: async (db) => (await namesOf(db, 'select database() as name'))[0] ?? undefined,
  tables: (db) => namesOf(db, TABLES),
  keepsRows: async (db) =>
    (await namesOf(db, `${TABLES} and engine in ('MyISAM', 'Aria', 'MEMORY', 'CSV', 'ARCHIVE')`)).length > 0,
};
