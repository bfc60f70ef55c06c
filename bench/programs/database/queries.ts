import { equal } from 'node:assert/strict';
import { type Kysely, SqliteDialect } from 'kysely';
import { createRequire } from 'node:module';

export type Db = Kysely<{ book: { id: number; title: string } }>;
type Find = (id: number) => Promise<{ id: number } | undefined>;

const [ROWS, WARM_UP, TIMED] = [100, 10_000, 40_000];

export function plainDialect(): SqliteDialect {
  const Database = createRequire(import.meta.url)('better-sqlite3');
  return new SqliteDialect({ database: new Database(':memory:') });
}

export function findBook(db: Db, id: number): ReturnType<Find> {
  return db.selectFrom('book').selectAll().where('id', '=', id).executeTakeFirst();
}

/** Prints queries a second: of `inTransaction`, each in one of its own, if the program is asked for that. */
export async function timeQueries(db: Db, inTransaction: Find): Promise<void> {
  const find: Find = process.argv.includes('transaction') ? inTransaction : (id) => findBook(db, id);
  const table = db.schema.createTable('book').addColumn('id', 'integer', (column) => column.primaryKey());
  await table.addColumn('title', 'text').execute();
  const books = Array.from({ length: ROWS }, (_, id) => ({ id, title: `Book ${id}` }));
  await db.insertInto('book').values(books).execute();

  const run = async (count: number): Promise<void> => {
    for (let done = 0; done < count; done++) equal((await find(done % ROWS))?.id, done % ROWS);
  };
  await run(WARM_UP);
  const started = performance.now();
  await run(TIMED);
  console.log((1000 * TIMED) / (performance.now() - started));
}
