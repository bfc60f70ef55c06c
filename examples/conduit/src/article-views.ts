import { Repository } from '@vernal/core';
import { SecurityContext } from '@vernal/starter-security';
import { Kysely } from 'kysely';
import { Profiles } from './profiles.js';
import { notFound, type Schema } from './schema.js';

export type ArticleRow = Schema['article'];

export interface Search {
  readonly tag?: string;
  readonly author?: string;
  readonly favorited?: string;
  readonly followerId?: string;
  readonly limit: number;
  readonly offset: number;
}

/** Reads articles as the caller sees them. */
@Repository()
export class ArticleViews {
  constructor(
    private readonly db: Kysely<Schema>,
    private readonly security: SecurityContext,
    private readonly profiles: Profiles,
  ) {}

  async rowOf(slug: string): Promise<ArticleRow> {
    return (
      (await this.db.selectFrom('article').selectAll().where('slug', '=', slug).executeTakeFirst()) ??
      notFound('article')
    );
  }

  async one(row: ArticleRow): Promise<object> {
    return { article: { ...(await this.viewsOf([row]))[0], body: row.body } };
  }

  async search({ tag, author, favorited, followerId, limit, offset }: Search): Promise<object> {
    const { db } = this;
    let query = db.selectFrom('article');
    if (tag) query = query.where('id', 'in', db.selectFrom('tag').select('article_id').where('name', '=', tag));
    if (author)
      query = query.where('author_id', 'in', db.selectFrom('account').select('id').where('username', '=', author));
    if (followerId)
      query = query.where(
        'author_id',
        'in',
        db.selectFrom('follow').select('followed_id').where('follower_id', '=', followerId),
      );
    if (favorited)
      query = query.where(
        'id',
        'in',
        db
          .selectFrom('favorite')
          .innerJoin('account', 'account.id', 'account_id')
          .select('article_id')
          .where('username', '=', favorited),
      );
    const rows = await query
      .selectAll()
      .orderBy('created_at', 'desc')
      .orderBy('id')
      .limit(limit)
      .offset(offset)
      .execute();
    const { count } = await query.select(db.fn.countAll().as('count')).executeTakeFirstOrThrow();
    return { articles: await this.viewsOf(rows), articlesCount: Number(count) };
  }

  private async viewsOf(rows: readonly ArticleRow[]): Promise<object[]> {
    if (rows.length === 0) return [];
    const ids = rows.map(({ id }) => id);
    const authors = await this.profiles.byId(rows.map((row) => row.author_id));
    const tags = await this.db.selectFrom('tag').selectAll().where('article_id', 'in', ids).execute();
    const favorites = await this.db
      .selectFrom('favorite')
      .select(({ fn }) => [
        'article_id',
        fn.countAll().as('total'),
        fn
          .countAll()
          .filterWhere('account_id', '=', this.security.principal?.name ?? '')
          .as('mine'),
      ])
      .where('article_id', 'in', ids)
      .groupBy('article_id')
      .execute();
    return rows.map(({ id, slug, title, description, ...row }) => {
      const { total = 0, mine = 0 } = favorites.find((each) => each.article_id === id) ?? {};
      const tagList = tags
        .filter((each) => each.article_id === id)
        .map(({ name }) => name)
        .sort();
      return {
        slug,
        title,
        description,
        tagList,
        createdAt: row.created_at,
        updatedAt: row.updated_at,
        favorited: Number(mine) > 0,
        favoritesCount: Number(total),
        author: authors.get(row.author_id),
      };
    });
  }
}
