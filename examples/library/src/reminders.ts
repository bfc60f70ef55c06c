import { Logger } from '@vernal/autoconfigure';
import { Service } from '@vernal/core';
import { Transactional } from '@vernal/starter-db';
import { job, type JobData, JobHandler, Jobs, Scheduled } from '@vernal/starter-jobs';
import { Kysely } from 'kysely';
import { z } from 'zod';
import type { Schema } from './schema.js';

const SendReminder = job('send-reminder', z.object({ bookId: z.string() }));

@Service()
export class Reminders {
  constructor(
    private readonly db: Kysely<Schema>,
    private readonly jobs: Jobs,
    private readonly logger: Logger,
  ) {}

  @Scheduled({ cron: '${library.reminders:0 8 * * *}', oncePerCluster: true })
  @Transactional()
  async findOverdue(): Promise<void> {
    const today = new Date().toISOString().slice(0, 10);
    for (const { book_id: bookId } of await this.db
      .selectFrom('loan')
      .select('book_id')
      .where('due', '<', today)
      .execute())
      await this.jobs.enqueue(SendReminder, { bookId }, { key: bookId });
  }

  /** The book may be back by now. A real library would send a mail here. */
  @JobHandler(SendReminder)
  async remind({ bookId }: JobData<typeof SendReminder>): Promise<void> {
    const loan = await this.db
      .selectFrom('loan')
      .innerJoin('book', 'id', 'book_id')
      .selectAll()
      .where('id', '=', bookId)
      .executeTakeFirst();
    if (loan) this.logger.info(`Reminder to ${loan.member}: ${loan.title} was due on ${loan.due}.`);
  }
}
