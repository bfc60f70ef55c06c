import { Cacheable } from '@vernal/starter-cache';
import { PermitAll } from '@vernal/starter-security';
import { GetMapping, RestController } from '@vernal/starter-web';
import { Kysely } from 'kysely';
import type { Schema } from './schema.js';

@RestController('/api/tags')
export class Tags {
  constructor(private readonly db: Kysely<Schema>) {}

  @GetMapping()
  @PermitAll()
  async list(): Promise<object> {
    return { tags: await this.names() };
  }

  @Cacheable('tags')
  async names(): Promise<string[]> {
    return (await this.db.selectFrom('tag').select('name').distinct().orderBy('name').execute()).map(
      ({ name }) => name,
    );
  }
}
