import type { FastifyRequest, preSerializationAsyncHookHandler } from 'fastify';
import type { core, ZodSafeParseResult, ZodType } from 'zod';
import { HttpError } from '../errors/http-error.js';
import { converterFor } from './coerce.js';
import type { RouteOptions } from './mappings.js';

const PARTS = ['params', 'query', 'headers', 'body'] as const;
const MOST_ERRORS = 50;

type Result = ZodSafeParseResult<unknown>;

/** Stays synchronous until the schema turns out to have an asynchronous refinement. */
function parserFor(schema: ZodType): (input: unknown) => Result | Promise<Result> {
  let isAsync = false;
  return (input) => {
    try {
      if (!isAsync) return schema.safeParse(input);
    } catch (error) {
      // By name, since a CommonJS application has a copy of zod of its own.
      if ((error as Error | undefined)?.constructor.name !== '$ZodAsyncError') throw error;
      isAsync = true;
    }
    return schema.safeParseAsync(input);
  };
}

/** Puts the parsed values in place of a request's parts, or throws a 400 that lists what is wrong with all of them. */
export function requestValidator(
  options: RouteOptions,
): ((request: FastifyRequest) => Promise<void> | void) | undefined {
  const parts = PARTS.flatMap((part) => {
    const schema = options[part];
    return schema
      ? {
          part,
          parse: parserFor(schema),
          convert: part === 'body' ? undefined : converterFor(schema, part === 'headers'),
        }
      : [];
  });
  if (parts.length === 0) return undefined;

  const accept = (request: FastifyRequest, results: readonly Result[]): void => {
    if (!results.every(({ success }) => success))
      throw invalid(results.map(({ error }, index) => [parts[index]!.part, error?.issues ?? []]));
    for (const [index, { part }] of parts.entries()) request[part] = results[index]!.data as never;
  };
  return (request) => {
    const results = parts.map(({ part, parse, convert }) => parse(convert ? convert(request[part]) : request[part]));
    if (!results.some((result) => result instanceof Promise)) return accept(request, results as Result[]);
    return Promise.all(results.map(async (result) => result)).then((settled) => accept(request, settled));
  };
}

function invalid(found: readonly (readonly [string, readonly core.$ZodIssue[]])[]): HttpError {
  const errors = found.flatMap(([part, issues]) =>
    issues
      .slice(0, MOST_ERRORS)
      .map(({ path, message }) => ({ in: part, path: path.map(String).join('.'), detail: message })),
  );
  const first = errors[0]!;
  const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
  return new HttpError(400, `${[first.in, first.path].filter(Boolean).join('.')}: ${first.detail}${more}`, { errors });
}

export function responseSchemasOf({ response, status = 200 }: RouteOptions): Readonly<Record<number, ZodType>> {
  return response === undefined ? {} : 'safeParse' in response ? { [status]: response } : response;
}

/** Passes an answer through its schema, so that a field which the schema does not list never leaves the server. */
export function responseFilter(options: RouteOptions): preSerializationAsyncHookHandler | undefined {
  const { response } = options;
  if (response === undefined) return undefined;
  const parsers = new Map(
    Object.entries(responseSchemasOf(options)).map(([status, schema]) => [Number(status), parserFor(schema)]),
  );
  const forAnySuccess = 'safeParse' in response ? parserFor(response) : undefined;
  return async (request, { statusCode }, payload) => {
    const parse = parsers.get(statusCode) ?? (statusCode < 300 ? forAnySuccess : undefined);
    if (parse === undefined) return payload;
    const { data, error } = await parse(payload);
    if (!error) return data;
    const issues = error.issues
      .slice(0, MOST_ERRORS)
      .map(({ path, message }) => `${path.map(String).join('.')}: ${message}`);
    throw new Error(
      `The answer of ${request.method} ${request.routeOptions.url} does not fit its response schema. ${issues.join('; ')}`,
    );
  };
}
