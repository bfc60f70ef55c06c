import { GetMapping, HttpError, PostMapping, RestController, type RouteRequest } from '@vernal/starter-web';
import { Kysely } from 'kysely';
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Book, Schema } from './schema.js';

const text = z.string().trim().min(1).max(200);
const add = { body: z.object({ title: text, author: text }), status: 201 };
const find = { params: z.object({ id: z.string() }) };

@RestController('/books')
export class Books {
  constructor(private readonly db: Kysely<Schema>) {}

  @GetMapping('/')
  list(): Promise<Book[]> {
    return this.db.selectFrom('book').selectAll().orderBy('title').execute();
  }

  @GetMapping('/:id', find)
  async find({ params }: RouteRequest<typeof find>): Promise<Book> {
    const book = await this.db.selectFrom('book').selectAll().where('id', '=', params.id).executeTakeFirst();
    if (!book) throw new HttpError(404, 'There is no such book.');
    return book;
  }

  @PostMapping('/', add)
  async add({ body }: RouteRequest<typeof add>): Promise<Book> {
    const book = { id: randomUUID(), ...body };
    await this.db.insertInto('book').values(book).execute();
    return book;
  }
}
