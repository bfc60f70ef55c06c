import { Kysely } from 'kysely';
import type { ScheduleLocks } from '../storage/job-store.js';
import { createTable, exactText } from './tables.js';

const TABLE = 'vernal_schedule';

/** One row for each schedule: the first tick that has not run, and until when an instance holds it. */
export async function openScheduleTable(
  db: Kysely<any>,
  engine: string,
  names: readonly string[],
  lease: number,
): Promise<ScheduleLocks> {
  await createTable(
    db,
    `create table if not exists ${TABLE} (name ${exactText(engine, 190)} primary key, due bigint not null, held_until bigint not null, owner varchar(36))`,
  );
  for (const name of names) {
    const insert = db.insertInto(TABLE).values({ name, due: 0, held_until: 0 });
    await (engine === 'mysql' ? insert.ignore() : insert.onConflict((conflict) => conflict.doNothing())).execute();
  }
  return {
    async runOnce(name, tick, pause, work) {
      const owner = crypto.randomUUID();
      const row = db.updateTable(TABLE).where('name', '=', name);
      const taken = await row
        .set({ due: tick + 1, held_until: Date.now() + lease, owner })
        .where('due', '<=', tick)
        .where('held_until', '<', Date.now())
        .executeTakeFirst();
      if (taken.numUpdatedRows === 0n) return;
      const held = row.where('owner', '=', owner);
      const renewing = setInterval(
        () =>
          void held
            .set({ held_until: Date.now() + lease })
            .execute()
            .catch(() => undefined),
        lease / 4,
      ).unref();
      try {
        await work();
      } finally {
        clearInterval(renewing);
        await held
          .set({ held_until: 0, owner: null, ...(pause !== undefined && { due: Date.now() + pause }) })
          .execute();
      }
    },
  };
}
