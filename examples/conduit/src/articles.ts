import { PermitAll, SecurityContext } from '@vernal/starter-security';
import {
  DeleteMapping,
  GetMapping,
  PostMapping,
  PutMapping,
  RestController,
  type RouteRequest,
} from '@vernal/starter-web';
import { Kysely } from 'kysely';
import { z } from 'zod';
import { ArticleEditor } from './article-editor.js';
import { ArticleViews } from './article-views.js';
import { anyText, type Schema, text } from './schema.js';

const draft = z.object({
  title: text(200),
  description: text(1000),
  body: text(500_000),
  tagList: z.array(text(100)).max(50).optional(),
});
const page = z.object({
  limit: z
    .int()
    .min(1)
    .default(20)
    .transform((limit) => Math.min(limit, 1000)),
  offset: z.int().min(0).default(0),
});
const feed = { query: page };
const search = {
  query: page.extend({ tag: anyText.optional(), author: anyText.optional(), favorited: anyText.optional() }),
};
const one = { params: z.object({ slug: anyText }) };
const add = { body: z.object({ article: draft }), status: 201 };
const change = { ...one, body: z.object({ article: draft.partial() }) };

@RestController('/api/articles')
export class Articles {
  constructor(
    private readonly db: Kysely<Schema>,
    private readonly security: SecurityContext,
    private readonly views: ArticleViews,
    private readonly editor: ArticleEditor,
  ) {}

  @GetMapping(search)
  @PermitAll()
  search({ query }: RouteRequest<typeof search>): Promise<object> {
    return this.views.search(query);
  }

  @GetMapping('/feed', feed)
  feed({ query }: RouteRequest<typeof feed>): Promise<object> {
    return this.views.search({ ...query, followerId: this.security.principal!.name });
  }

  @GetMapping('/:slug', one)
  @PermitAll()
  async find({ params }: RouteRequest<typeof one>): Promise<object> {
    return this.views.one(await this.views.rowOf(params.slug));
  }

  @PostMapping(add)
  async add({ body }: RouteRequest<typeof add>): Promise<object> {
    return this.views.one(await this.editor.add(this.security.principal!.name, body.article));
  }

  @PutMapping('/:slug', change)
  async change({ params, body }: RouteRequest<typeof change>): Promise<object> {
    return this.views.one(await this.editor.change(await this.views.rowOf(params.slug), body.article));
  }

  @DeleteMapping('/:slug', { ...one, status: 204 })
  async remove({ params }: RouteRequest<typeof one>): Promise<void> {
    await this.editor.remove(await this.views.rowOf(params.slug));
  }

  @PostMapping('/:slug/favorite', one)
  async favorite({ params }: RouteRequest<typeof one>): Promise<object> {
    const row = await this.views.rowOf(params.slug);
    await this.db
      .insertInto('favorite')
      .values({ article_id: row.id, account_id: this.security.principal!.name })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    return this.views.one(row);
  }

  @DeleteMapping('/:slug/favorite', one)
  async unfavorite({ params }: RouteRequest<typeof one>): Promise<object> {
    const row = await this.views.rowOf(params.slug);
    await this.db
      .deleteFrom('favorite')
      .where('article_id', '=', row.id)
      .where('account_id', '=', this.security.principal!.name)
      .execute();
    return this.views.one(row);
  }
}
