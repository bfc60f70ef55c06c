import type { FastifyInstance } from 'fastify';

const object = (properties: object): object => ({ type: 'object', properties, required: Object.keys(properties) });
const [integer, string] = [{ type: 'integer' }, { type: 'string' }];
const schema = {
  body: object({ text: { ...string, minLength: 1 }, limit: { ...integer, minimum: 1, maximum: 100 } }),
  response: {
    200: {
      type: 'array',
      items: object({ id: integer, title: string, author: string, year: integer, available: { type: 'boolean' } }),
    },
  },
};
const ROWS = Array.from({ length: 100 }, (_, id) => ({
  id,
  title: `Book ${id}`,
  author: 'Jane Austen',
  year: 1815,
  available: true,
  shelf: 3,
}));

export function addSearch(app: FastifyInstance): void {
  app.post<{ Body: { limit: number } }>('/search', { schema }, ({ body }) => ROWS.slice(0, body.limit));
}
