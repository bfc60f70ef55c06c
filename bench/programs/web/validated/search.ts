import { PostMapping, RestController, type RouteRequest } from '@vernal/starter-web';
import { z } from 'zod';

const Row = z.object({ id: z.int(), title: z.string(), author: z.string(), year: z.int(), available: z.boolean() });
const search = { body: z.object({ text: z.string().min(1), limit: z.int().min(1).max(100) }), response: z.array(Row) };
const ROWS = Array.from({ length: 100 }, (_, id) => ({
  id,
  title: `Book ${id}`,
  author: 'Jane Austen',
  year: 1815,
  available: true,
  shelf: 3,
}));

@RestController('/search')
export class Search {
  @PostMapping('/', search)
  find({ body }: RouteRequest<typeof search>): object[] {
    return ROWS.slice(0, body.limit);
  }
}
