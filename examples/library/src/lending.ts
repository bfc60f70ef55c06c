import { ConfigurationProperties, duration, Service } from '@vernal/core';
import { Transactional } from '@vernal/starter-db';
import { HttpError } from '@vernal/starter-web';
import { Kysely } from 'kysely';
import { z } from 'zod';
import type { Loan, Schema } from './schema.js';

export class LibraryProperties extends ConfigurationProperties(
  'library',
  z.object({ loanPeriod: duration().describe('How long a book may be kept.') }),
) {}

@Service()
export class Lending {
  constructor(
    private readonly db: Kysely<Schema>,
    private readonly properties: LibraryProperties,
  ) {}

  list(): Promise<Loan[]> {
    return this.db.selectFrom('loan').selectAll().orderBy('due').execute();
  }

  /** Lends all of the books or, if one is unknown or out, none. */
  @Transactional()
  async lend(member: string, bookIds: readonly string[]): Promise<Loan[]> {
    const due = new Date(Date.now() + this.properties.loanPeriod).toISOString().slice(0, 10);
    // In one order, so that two members who want the same books cannot deadlock.
    const loans = bookIds.toSorted().map((id) => ({ book_id: id, member, due }));
    for (const loan of loans) {
      const book = await this.db.selectFrom('book').select('title').where('id', '=', loan.book_id).executeTakeFirst();
      if (!book) throw new HttpError(404, `There is no book ${loan.book_id}.`);
      const added = await this.db
        .insertInto('loan')
        .values(loan)
        .onConflict((conflict) => conflict.doNothing())
        .executeTakeFirst();
      if (!added.numInsertedOrUpdatedRows) throw new HttpError(409, `${book.title} is on loan.`);
    }
    return loans;
  }

  async takeBack(bookId: string): Promise<void> {
    await this.db.deleteFrom('loan').where('book_id', '=', bookId).execute();
  }
}
