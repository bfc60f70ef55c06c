import type { FastifySchema } from 'fastify';
import { STATUS_CODES } from 'node:http';
import { z } from 'zod';
import type { RouteOptions } from '../routing/mappings.js';
import { responseSchemasOf } from '../routing/validation.js';

type Io = 'input' | 'output';
type Json = Record<string, any>;

/** Puts routes' zod schemas in the form that @fastify/swagger reads. */
export class RouteDocumenter {
  /** The named and the recursive schemas. zod keeps them in each schema's `$defs`, where no reference in a document reaches. */
  readonly components: Record<string, Json> = {};
  #unnamed = 0;

  document(options: RouteOptions): FastifySchema {
    const { status = 200, summary } = options;
    const described = Object.entries(responseSchemasOf(options)).map(([code, schema]) => [
      code,
      { description: STATUS_CODES[code], ...this.#jsonSchema(schema, 'output') },
    ]);
    return {
      ...(summary && { summary }),
      params: this.#parameters(options.params),
      querystring: this.#parameters(options.query),
      headers: this.#parameters(options.headers),
      body: options.body && this.#jsonSchema(options.body, 'input'),
      response: {
        [status]: { description: STATUS_CODES[status], ...(status === 204 && { type: 'null' }) },
        ...Object.fromEntries(described),
      },
    };
  }

  /** Each field becomes a parameter, so the object itself cannot be a reference. */
  #parameters(schema: z.ZodType | undefined): Json | undefined {
    const json = schema && this.#jsonSchema(schema, 'input');
    return json?.$ref ? this.components[json.$ref.split('/').at(-1)] : json;
  }

  #jsonSchema(schema: z.ZodType, io: Io): Json {
    const { $schema: _, $defs = {}, ...root } = toJsonSchema(schema, io);
    const names = new Map<string, string>();
    const linked = (json: Json): Json =>
      JSON.parse(JSON.stringify(json), (key, value: unknown) =>
        key === '$ref' && typeof value === 'string' && value.startsWith('#') ? link(value) : value,
      );
    const link = (reference: string): string => {
      if (!names.has(reference)) {
        const id =
          reference === '#'
            ? undefined
            : decodeURIComponent(reference.slice('#/$defs/'.length)).replaceAll('~1', '/').replaceAll('~0', '~');
        names.set(reference, this.#nameFor(id, io));
        this.components[names.get(reference)!] = linked(id === undefined ? root : $defs[id]);
      }
      return `#/components/schemas/${names.get(reference)}`;
    };
    return linked(root);
  }

  /** A schema's input differs from its output in defaults and unknown keys, so each has a name. */
  #nameFor(id: string | undefined, io: Io): string {
    if (id === undefined || id.startsWith('__schema')) return `Schema${++this.#unnamed}`;
    return id.replace(/[^\w.-]/g, '_') + (io === 'input' ? 'Input' : '');
  }
}

function toJsonSchema(schema: z.ZodType, io: Io): Json {
  return z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema: json }) {
      if (zodSchema._zod.def.type === 'date') Object.assign(json, { type: 'string', format: 'date-time' });
    },
  });
}
