import type { FastifyRequest, preSerializationHookHandler, RouteOptions as FastifyRoute } from 'fastify';
import type { ZodType } from 'zod';
import { type Issue, type Parsed, parserFor } from '../schemas/parser.js';
import { serializerFor, toJson } from '../schemas/serializer.js';
import type { RouteOptions } from './mappings.js';
import { pathOf } from './validation.js';

const isSuccess = (status: number): boolean => status >= 200 && status < 300;

/** The schemas by status. The route's own status borrows that of another success, rather than go unfiltered. */
export function responseSchemasOf({ response, status = 200 }: RouteOptions): Readonly<Record<number, ZodType>> {
  if (response === undefined) return {};
  if ('safeParse' in response) return { [status]: response };
  const borrowed = Object.entries(response).find(([code]) => isSuccess(Number(code)))?.[1];
  return status === 200 || status === 204 || !isSuccess(status) || !borrowed
    ? response
    : { [status]: borrowed, ...response };
}

/** Passes each answer through its schema, so that a field which the schema does not list never leaves the server. */
export function filterResponses(route: FastifyRoute, options: RouteOptions): void {
  const { response, status = 200 } = options;
  if (response === undefined) return;
  const filters = new Map(
    Object.entries(responseSchemasOf(options)).map(([code, schema]) => [
      Number(code),
      { parse: parserFor(schema), write: serializerFor(schema) },
    ]),
  );
  const isForAnySuccess = 'safeParse' in response;
  const usual = isForAnySuccess
    ? filters.get(status)
    : [status, ...filters.keys()].map((code) => isSuccess(code) && filters.get(code)).find(Boolean) || undefined;
  // What the hook has just passed on. Another hook may put something else in its place.
  let checked: unknown;
  let write: (value: unknown) => string | undefined = toJson;

  const filter: preSerializationHookHandler = (request, { statusCode }, payload, done) => {
    const own = filters.get(statusCode);
    const chosen = own ?? (isSuccess(statusCode) ? usual : undefined);
    if (chosen === undefined) return done(null, payload);
    const pass = ({ value, issues }: Parsed): void => {
      // A success with a status and a shape of its own was never meant for this schema.
      if (issues) return own || isForAnySuccess ? done(unfit(request, issues)) : done(null, payload);
      checked = value ?? null;
      write = chosen.write;
      done(null, checked);
    };
    const result = chosen.parse(payload);
    if (result instanceof Promise)
      result.then(pass).catch((error: Error | undefined) => done(error ?? new Error('A response schema failed.')));
    else pass(result);
  };
  route.preSerialization = [route.preSerialization ?? [], filter].flat() as preSerializationHookHandler[];

  // Fastify takes a serializer only for a status that has a schema.
  if (route.schema?.response) return;
  route.schema = {
    ...route.schema,
    response: Object.fromEntries([...filters.keys(), '2xx'].map((code) => [code, {}])),
  };
  route.serializerCompiler = () => (payload) => {
    const isChecked = payload === checked;
    checked = undefined;
    return (isChecked ? write(payload) : toJson(payload))!;
  };
}

function unfit({ method, routeOptions }: FastifyRequest, issues: readonly Issue[]): Error {
  const listed = issues.map((issue) => [pathOf(issue), issue.message].filter(Boolean).join(': '));
  return new Error(
    `The answer of ${method} ${routeOptions.url} does not fit its response schema. ${listed.join('; ')}`,
  );
}
