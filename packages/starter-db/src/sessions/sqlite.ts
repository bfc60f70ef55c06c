// A write transaction is the lock. The connection is the application's only one, so it is put back as it was.
import { type Held, namesOf, rowsOf, type SessionRules } from './session.js';

const PRAGMAS = `automatic_index busy_timeout cache_size cell_size_check foreign_keys ignore_check_constraints
  legacy_alter_table locking_mode query_only recursive_triggers reverse_unordered_selects secure_delete synchronous
  trusted_schema writable_schema`.split(/\s+/);
const TEMPORARY = `select type || ' if exists temp."' || replace(name, '"', '""') || '"' as name from sqlite_temp_master
  where type <> 'index' and name not like 'sqlite\\_%' escape '\\'`;

const begin = (db: Held): Promise<unknown> => rowsOf(db, 'begin immediate');
const valueOf = async (db: Held, sql: string): Promise<string> =>
  String(Object.values((await rowsOf(db, sql))[0] ?? {})[0]);

export const SQLITE: SessionRules = {
  begin,

  tryLock: (db) =>
    begin(db).then(
      () => true,
      (error: { code?: string }) => (error.code?.startsWith('SQLITE_BUSY') ? false : Promise.reject(error)),
    ),

  async hold(db) {
    const questions = PRAGMAS.map((name) => [name, `pragma ${name}`] as const);
    const before = new Map<string, string>();
    for (const [name, question] of questions) before.set(name, await valueOf(db, question));
    const like = await valueOf(db, "select 'a' not like 'A'");
    const attached = await namesOf(db, 'pragma database_list');
    // With foreign keys on, rebuilding a table would cascade into others, and they cannot be switched off later.
    await rowsOf(db, 'pragma foreign_keys = off');
    return async () => {
      for (const [name, question] of questions)
        if ((await valueOf(db, question)) !== before.get(name)) await rowsOf(db, `${question} = ${before.get(name)}`);
      await rowsOf(db, `pragma case_sensitive_like = ${like}`);
      for (const name of await namesOf(db, 'pragma database_list'))
        if (name !== 'temp' && !attached.includes(name)) await rowsOf(db, 'detach ?', name);
    };
  },

  async remember(db) {
    const before = await namesOf(db, TEMPORARY);
    return async () => {
      for (const name of await namesOf(db, TEMPORARY)) if (!before.includes(name)) await rowsOf(db, `drop ${name}`);
    };
  },

  tables: (db) =>
    namesOf(db, `select name from sqlite_master where type = 'table' and name not like 'sqlite\\_%' escape '\\'`),

  async check(db) {
    const [orphan] = await rowsOf(db, 'select * from pragma_foreign_key_check limit 1');
    if (orphan === undefined) return;
    throw new Error(
      `it leaves rows of ${orphan.table} without their ${orphan.parent}. Delete or update those too: on SQLite, cascades are off while migrations run.`,
    );
  },
};
