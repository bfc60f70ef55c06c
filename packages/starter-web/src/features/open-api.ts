import type { FastifySchema } from 'fastify';
import { STATUS_CODES } from 'node:http';
import { z } from 'zod';
import type { RouteOptions } from '../routing/mappings.js';
import { responseSchemasOf } from '../routing/validation.js';

function jsonSchema(schema: z.ZodType | undefined, io: 'input' | 'output'): object | undefined {
  if (schema === undefined) return undefined;
  const { $schema: _, ...converted } = z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema: json }) {
      if (zodSchema._zod.def.type === 'date') Object.assign(json, { type: 'string', format: 'date-time' });
    },
  });
  return converted;
}

/** A route's zod schemas in the form that @fastify/swagger reads. */
export function documentedSchema(options: RouteOptions): FastifySchema {
  const { status = 200, summary } = options;
  const described = Object.entries(responseSchemasOf(options)).map(([code, schema]) => [
    code,
    { description: STATUS_CODES[code], ...jsonSchema(schema, 'output') },
  ]);
  return {
    ...(summary && { summary }),
    params: jsonSchema(options.params, 'input'),
    querystring: jsonSchema(options.query, 'input'),
    headers: jsonSchema(options.headers, 'input'),
    body: jsonSchema(options.body, 'input'),
    response: {
      [status]: { description: STATUS_CODES[status], ...(status === 204 && { type: 'null' }) },
      ...Object.fromEntries(described),
    },
  };
}
