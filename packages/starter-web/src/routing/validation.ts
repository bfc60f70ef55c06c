import type { FastifyRequest } from 'fastify';
import { isForm } from '../bodies/body-parsers.js';
import { HttpError } from '../errors/http-error.js';
import { type Issue, type Parsed, parserFor } from '../schemas/parser.js';
import type { RouteOptions } from './mappings.js';

const PARTS = ['params', 'query', 'headers', 'body'] as const;
const TEXT_KINDS = { params: 'url', query: 'url', headers: 'headers', body: undefined } as const;
const MOST_CHARACTERS = 500;
const TOO_DEEP: Parsed = { value: undefined, issues: [{ path: [], message: 'It is nested too deeply.' }] };

export type Validator = (request: FastifyRequest) => Promise<void> | void;

/** Puts the parsed values in place of a request's parts, or throws a 400 that lists the first things wrong with them. */
export function requestValidator(options: RouteOptions): Validator | undefined {
  const parts = PARTS.filter((part) => options[part]);
  if (parts.length === 0) return undefined;
  const parsers = parts.map((part) => parserFor(options[part]!, TEXT_KINDS[part]));
  const parseForm = options.body && parserFor(options.body, 'form');

  const parse = (request: FastifyRequest, at: number): Parsed | Promise<Parsed> => {
    const part = parts[at]!;
    try {
      const result = (part === 'body' && isForm(request) ? parseForm! : parsers[at]!)(request[part]);
      return result instanceof Promise ? result.catch(unlessTooDeep) : result;
    } catch (error) {
      // An earlier part's promise must not be left behind.
      return Promise.reject(error).catch(unlessTooDeep);
    }
  };
  const accept = (request: FastifyRequest, results: readonly Parsed[]): void => {
    if (results.some(({ issues }) => issues)) throw invalid(parts, results);
    for (let at = 0; at < parts.length; at++) request[parts[at]!] = results[at]!.value as never;
  };
  return (request) => {
    const results = parts.map((_, at) => parse(request, at));
    if (!results.some((result) => result instanceof Promise)) return accept(request, results as Parsed[]);
    return Promise.all(results.map(async (result) => result)).then((settled) => accept(request, settled));
  };
}

function unlessTooDeep(error: unknown): Parsed {
  if (error instanceof RangeError && error.message.includes('call stack')) return TOO_DEEP;
  throw error;
}

/** Keys come from the sender, and may be of any length. */
function shortened(text: string): string {
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
}

export const pathOf = ({ path }: Issue): string => shortened(path.map(String).join('.'));

function invalid(parts: readonly string[], results: readonly Parsed[]): HttpError {
  const errors = results.flatMap(({ issues = [] }, at) =>
    issues.map((issue) => ({ in: parts[at], path: pathOf(issue), detail: shortened(issue.message) })),
  );
  const first = errors[0]!;
  const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
  return new HttpError(400, `${[first.in, first.path].filter(Boolean).join('.')}: ${first.detail}${more}`, { errors });
}
