// Behind a pooler, a session lasts as long as a transaction. So the lock is the transaction's, and what a script has
// set is undone before the commit.
import { type Held, namesOf, rowsOf, type SessionRules } from './session.js';

/** The key of Kysely's migrator, so that an instance of an earlier release waits for us too. */
const LOCK = '3853314791062309107';
const CUSTOM_SETTING = /\b(?:set\s+(?:session\s+)?"?|set_config\s*\(\s*')(\w{1,63}(?:\.\w{1,63}){1,4})/gi;

const begin = (db: Held): Promise<unknown> => rowsOf(db, 'begin isolation level read committed');

export const POSTGRES: SessionRules = {
  begin,
  locksInTransaction: true,

  // Waiting inside the server would hold a snapshot, which the other's CREATE INDEX CONCURRENTLY would wait for in turn.
  async tryLock(db) {
    await begin(db);
    const [row] = await rowsOf(db, `select pg_try_advisory_xact_lock(${LOCK}) as locked`);
    await rowsOf(db, row!.locked ? 'set local idle_in_transaction_session_timeout = 0' : 'rollback');
    return row!.locked;
  },

  async remember(db, scripts) {
    // The server does not list settings with a dot in their name.
    const custom = [
      ...new Set(scripts?.flatMap(({ text }) => Array.from(text.matchAll(CUSTOM_SETTING), ([, name]) => name!))),
    ];
    const settings = `
      select name, coalesce(pg_catalog.current_setting(name, true), '') as setting
        from pg_catalog.unnest(array['session_authorization', 'role'] || '{${custom.join()}}'::text[]) as name
      union all select name, setting from pg_catalog.pg_settings
        where context in ('user', 'superuser') and name !~ '^(idle_in_)?transaction_'`;
    const before = await rowsOf(db, settings);
    return async () => {
      // Deferred triggers must run while the script's settings and temporary tables are there.
      const resets = ['set constraints all immediate', 'close all', 'unlisten *', 'discard temp'];
      resets.push('select pg_catalog.pg_advisory_unlock_all()', ...(scripts ? [] : ['deallocate all', 'reset all']));
      for (const reset of resets) await rowsOf(db, reset);
      const after = new Map((await rowsOf(db, settings)).map(({ name, setting }) => [name, setting]));
      for (const { name, setting } of before)
        if (after.get(name) !== setting) await rowsOf(db, 'select pg_catalog.set_config($1, $2, false)', name, setting);
    };
  },

  // The current one, unless these migrations have their history further along the search path, as when one of them
  // has made the current schema.
  async historySchema(db, names) {
    const [row] = await rowsOf(
      db,
      `select current_schema() as current, (
        select nspname from pg_class join pg_namespace on pg_namespace.oid = relnamespace
        where pg_class.oid = to_regclass('kysely_migration') and has_table_privilege(pg_class.oid, 'select')
      ) as holder`,
    );
    const { current, holder } = row!;
    if (holder === null || holder === current) return current ?? undefined;
    const applied = new Set(await namesOf(db, 'select name from kysely_migration'));
    return names.some((name) => applied.has(name)) ? holder : current;
  },

  tables: (db, schema) =>
    namesOf(
      db,
      `select relname as name from pg_class join pg_namespace on pg_namespace.oid = relnamespace
       where nspname = $1 and relkind in ('r', 'p')
       and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = pg_class.oid and deptype = 'e')`,
      schema,
    ),
};
