import { randomUUID } from 'node:crypto';
import { Service } from '@vernal/core';
import { CacheEvict } from '@vernal/starter-cache';
import { Transactional } from '@vernal/starter-db';
import { PreAuthorize, type Principal } from '@vernal/starter-security';
import { Kysely } from 'kysely';
import type { ArticleRow } from './article-views.js';
import { notFound, type Schema } from './schema.js';

export interface Draft {
  readonly title: string;
  readonly description: string;
  readonly body: string;
  readonly tagList?: readonly string[];
}

export const isAuthor = (principal: Principal, row: { author_id: string }): boolean => row.author_id === principal.name;

const slugOf = (title: string, id: string): string =>
  [...(title.toLowerCase().match(/[a-z\d]+/g) ?? []), id.slice(0, 8)].join('-');

@Service()
@Transactional()
export class ArticleEditor {
  constructor(private readonly db: Kysely<Schema>) {}

  async add(authorId: string, { tagList = [], ...draft }: Draft): Promise<ArticleRow> {
    const [id, now] = [randomUUID(), new Date()];
    const row = { ...draft, id, slug: slugOf(draft.title, id), author_id: authorId, created_at: now, updated_at: now };
    await this.db.insertInto('article').values(row).execute();
    await this.tag(id, tagList);
    return row;
  }

  @PreAuthorize(isAuthor)
  async change({ id }: ArticleRow, { tagList, ...changes }: Partial<Draft>): Promise<ArticleRow> {
    if (tagList) await this.tag(id, tagList);
    const values = { ...changes, slug: changes.title && slugOf(changes.title, id), updated_at: new Date() };
    return (
      (await this.db.updateTable('article').set(values).where('id', '=', id).returningAll().executeTakeFirst()) ??
      notFound('article')
    );
  }

  @PreAuthorize(isAuthor)
  @CacheEvict('tags', { all: true })
  async remove({ id }: ArticleRow): Promise<void> {
    await this.db.deleteFrom('article').where('id', '=', id).execute();
  }

  @CacheEvict('tags', { all: true })
  private async tag(id: string, names: readonly string[]): Promise<void> {
    await this.db.deleteFrom('tag').where('article_id', '=', id).execute();
    for (const name of new Set(names)) await this.db.insertInto('tag').values({ article_id: id, name }).execute();
  }
}
