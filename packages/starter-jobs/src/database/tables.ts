import { Kysely, sql } from 'kysely';

/** Instances that start together race to make a table, and the loser then finds it there. */
export async function createTable(db: Kysely<any>, ...statements: string[]): Promise<void> {
  for (const statement of statements)
    await sql
      .raw(statement)
      .execute(db)
      .catch(() => sql.raw(statement).execute(db));
}

/** MySQL would take `a` and `A` for one name. */
export const exactText = (engine: string, length: number): string =>
  `varchar(${length})${engine === 'mysql' ? ' character set utf8mb4 collate utf8mb4_bin' : ''}`;
