import { PermitAll, PreAuthorize, SecurityContext } from '@vernal/starter-security';
import { DeleteMapping, GetMapping, PostMapping, RestController, type RouteRequest } from '@vernal/starter-web';
import { Kysely } from 'kysely';
import { z } from 'zod';
import { isAuthor } from './article-editor.js';
import { ArticleViews } from './article-views.js';
import { Profiles } from './profiles.js';
import { anyText, notFound, type Schema, text } from './schema.js';

type CommentRow = Schema['comment'];

const list = { params: z.object({ slug: anyText }) };
const add = { ...list, body: z.object({ comment: z.object({ body: text(50_000) }) }) };
const remove = { params: list.params.extend({ id: z.int32() }), status: 204 };

@RestController('/api/articles/:slug/comments')
export class Comments {
  constructor(
    private readonly db: Kysely<Schema>,
    private readonly security: SecurityContext,
    private readonly articles: ArticleViews,
    private readonly profiles: Profiles,
  ) {}

  @GetMapping(list)
  @PermitAll()
  async list({ params }: RouteRequest<typeof list>): Promise<object> {
    const { id } = await this.articles.rowOf(params.slug);
    return {
      comments: await this.viewsOf(
        await this.db.selectFrom('comment').selectAll().where('article_id', '=', id).orderBy('id').execute(),
      ),
    };
  }

  @PostMapping(add)
  async add({ params, body }: RouteRequest<typeof add>): Promise<object> {
    const article = await this.articles.rowOf(params.slug);
    const { id } = await this.db
      .insertInto('comment_count')
      .values({ article_id: article.id, last_id: 1 })
      .onConflict((conflict) =>
        conflict.column('article_id').doUpdateSet((row) => ({ last_id: row('comment_count.last_id', '+', 1) })),
      )
      .returning('last_id as id')
      .executeTakeFirstOrThrow();
    const row = {
      ...body.comment,
      article_id: article.id,
      id,
      author_id: this.security.principal!.name,
      created_at: new Date(),
    };
    await this.db.insertInto('comment').values(row).execute();
    return { comment: (await this.viewsOf([row]))[0] };
  }

  @DeleteMapping('/:id', remove)
  async remove({ params }: RouteRequest<typeof remove>): Promise<void> {
    const { id } = await this.articles.rowOf(params.slug);
    await this.erase(
      (await this.db
        .selectFrom('comment')
        .selectAll()
        .where('article_id', '=', id)
        .where('id', '=', params.id)
        .executeTakeFirst()) ?? notFound('comment'),
    );
  }

  @PreAuthorize(isAuthor)
  private async erase(row: CommentRow): Promise<void> {
    await this.db.deleteFrom('comment').where('article_id', '=', row.article_id).where('id', '=', row.id).execute();
  }

  private async viewsOf(rows: readonly CommentRow[]): Promise<object[]> {
    const authors = await this.profiles.byId(rows.map((row) => row.author_id));
    return rows.map(({ id, body, created_at: at, ...row }) => ({
      id,
      body,
      createdAt: at,
      updatedAt: at,
      author: authors.get(row.author_id),
    }));
  }
}
