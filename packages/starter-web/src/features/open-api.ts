import { STATUS_CODES } from 'node:http';
import type { FastifySchema } from 'fastify';
import type { RouteOptions } from '../routing/mappings.js';
import { responseSchemasOf } from '../routing/responses.js';
import type { PlannedRoute } from '../routing/routes.js';
import { JsonSchemas } from './json-schemas.js';

type Json = Record<string, any>;

const PROBLEM = {
  type: 'object',
  description: 'Problem details, as in RFC 9457.',
  required: ['status'],
  properties: {
    type: { type: 'string' },
    title: { type: 'string' },
    status: { type: 'integer' },
    detail: { type: 'string' },
    instance: { type: 'string' },
    errors: {
      type: 'array',
      items: {
        type: 'object',
        properties: { in: { type: 'string' }, path: { type: 'string' }, detail: { type: 'string' } },
      },
    },
  },
};
const PLACES = { query: 'query', headers: 'header' } as const;

/** Describes controllers' routes in OpenAPI 3.1. */
export class RouteDocumenter {
  readonly paths: Record<string, Json> = {};
  readonly securitySchemes: Json = {};
  readonly schemas = new JsonSchemas();
  readonly #ids: Map<PlannedRoute, string>;
  /** OpenAPI takes two paths that differ only in the names of their parameters for one. */
  readonly #templates = new Map<string, string>();

  constructor(routes: readonly PlannedRoute[]) {
    this.#ids = operationIdsOf(routes);
    this.schemas.components.ProblemDetails = PROBLEM;
  }

  /** `added` is what customizers and plugins have put in the route's `schema`. */
  add(route: PlannedRoute, url: string, added: FastifySchema & Json = {}): void {
    const { options, method } = route;
    const { summary, description, deprecated, tags = [route.bean.type?.name ?? route.bean.name] } = options;
    Object.assign(this.securitySchemes, added.securitySchemes);
    for (const [at, own] of templatesOf(url).entries()) {
      const shape = own.replace(/\{\w+\}/g, '{}');
      const path = this.#templates.get(shape) ?? this.#templates.set(shape, own).get(shape)!;
      const operation = {
        operationId: this.#ids.get(route) + (at > 0 ? String(at + 1) : ''),
        summary,
        description,
        tags,
        deprecated,
        parameters: [
          ...this.#pathParameters(options, own, path),
          ...this.#parameters(options, 'query'),
          ...this.#parameters(options, 'headers'),
        ],
        requestBody: /^(GET|HEAD)$/.test(method) ? undefined : this.#body(options),
        responses: this.#responses(options, added.security?.length ? ['401', '403'] : []),
        ...Object.fromEntries(
          Object.entries(added).filter(([key]) =>
            /^(security|operationId|summary|description|tags|deprecated|x-.*)$/.test(key),
          ),
        ),
      };
      (this.paths[path] ??= {})[method.toLowerCase()] ??= JSON.parse(JSON.stringify(operation));
    }
  }

  #pathParameters({ params }: RouteOptions, own: string, path: string): Json[] {
    const fields = params ? this.schemas.fieldsOf(params) : undefined;
    const [ownNames, names] = [own, path].map((each) => Array.from(each.matchAll(/\{(\w+)\}/g), ([, name]) => name!));
    return names!.map((name, at) => ({
      name,
      in: 'path',
      required: true,
      schema: fields?.get(ownNames![at]!)?.schema ?? { type: 'string' },
    }));
  }

  #parameters(options: RouteOptions, part: keyof typeof PLACES): Json[] {
    const schema = options[part];
    const fields = schema && this.schemas.fieldsOf(schema);
    if (schema && !fields?.size)
      return part === 'query'
        ? [{ name: 'query', in: 'query', style: 'form', explode: true, schema: this.schemas.of(schema, 'input') }]
        : [];
    return Array.from(fields ?? [], ([name, field]) => ({
      name,
      in: PLACES[part],
      description: field.schema.description,
      ...field,
    }));
  }

  #body({ body }: RouteOptions): Json | undefined {
    return (
      body && {
        required: body._zod.optin === undefined,
        content: { 'application/json': { schema: this.schemas.of(body, 'input') } },
      }
    );
  }

  #responses(options: RouteOptions, refusals: readonly string[]): Json {
    const { status = 200, params, query, headers, body } = options;
    const describe = (code: string, type?: string, schema?: Json): [string, Json] => [
      code,
      {
        description: STATUS_CODES[code] ?? 'Any other failure',
        content: type && code !== '204' ? { [type]: { schema } } : undefined,
      },
    ];
    const problems = [...((params ?? query ?? headers ?? body) ? ['400'] : []), ...refusals, 'default'];
    return Object.fromEntries([
      ...problems.map((code) =>
        describe(code, 'application/problem+json', { $ref: '#/components/schemas/ProblemDetails' }),
      ),
      describe(String(status)),
      ...Object.entries(responseSchemasOf(options)).map(([code, schema]) =>
        describe(code, 'application/json', this.schemas.of(schema, 'output')),
      ),
    ]);
  }
}

/** One template, or two where the last parameter is optional. */
function templatesOf(url: string): string[] {
  const plain = url.replace(/(?<=:\w+)\((?:\\.|[^\\()]|\([^()]*\))*\)/g, '').replace(/\*$/, ':wildcard');
  const template = plain.replace(/::|:(\w+)/g, (_, name?: string) => (name ? `{${name}}` : ':'));
  return template.endsWith('?') ? [template.slice(0, -1), template.replace(/\/[^/]*$/, '') || '/'] : [template];
}

/** The handler's name, or where that is not unique, with its controller's, its method and then a number. */
function operationIdsOf(routes: readonly PlannedRoute[]): Map<PlannedRoute, string> {
  const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  const choicesOf = ({ bean, handler, method, options }: PlannedRoute): string[] => {
    const name = typeof handler === 'string' ? handler : 'handle';
    const long = options.operationId ?? bean.name + capital(name);
    return [options.operationId ?? name, long, long + capital(method.toLowerCase())];
  };
  const counts = new Map<string, number>();
  for (const route of routes) for (const id of new Set(choicesOf(route))) counts.set(id, (counts.get(id) ?? 0) + 1);
  const stated = routes.map(({ options }) => options.operationId);
  const isFree = (id: string, { options }: PlannedRoute): boolean =>
    counts.get(id) === 1 || (id === options.operationId && stated.indexOf(id) === stated.lastIndexOf(id));
  return new Map(
    routes.map((route, at) => [
      route,
      choicesOf(route).find((id) => isFree(id, route)) ?? `${choicesOf(route)[2]}_${at}`,
    ]),
  );
}
