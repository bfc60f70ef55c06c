import { ConfigurationProperties } from '@vernal/core';
import { GetMapping, PostMapping, RestController, type RouteRequest } from '@vernal/starter-web';
import { Kysely } from 'kysely';
import { randomUUID } from 'node:crypto';
import { z } from 'zod';

interface Note {
  id: string;
  text: string;
}

export class NotesProperties extends ConfigurationProperties(
  'notes',
  z.object({ pageSize: z.int().min(1).default(20).describe('The most notes in one answer.') }),
) {}

const add = { body: z.object({ text: z.string().min(1).max(1000) }), status: 201 };

// With tsc, the parameter types would be enough. The list makes it work under tsx too.
@RestController({ inject: [Kysely, NotesProperties] })
export class Notes {
  constructor(
    private readonly db: Kysely<{ note: Note }>,
    private readonly properties: NotesProperties,
  ) {}

  @GetMapping('/')
  home(): object {
    return { notes: '/notes', health: '/actuator/health' };
  }

  @GetMapping('/notes')
  list(): Promise<Note[]> {
    return this.db.selectFrom('note').selectAll().orderBy('text').limit(this.properties.pageSize).execute();
  }

  @PostMapping('/notes', add)
  async add({ body }: RouteRequest<typeof add>): Promise<Note> {
    const note = { id: randomUUID(), text: body.text };
    await this.db.insertInto('note').values(note).execute();
    return note;
  }
}
