import type { FastifyReply, FastifyRequest } from 'fastify';
import { STATUS_CODES } from 'node:http';
import { type ExceptionHandler, HttpError, type ProblemDetails } from './http-error.js';

// What a handler may have said of the answer that it then failed to give.
const CONTENT_HEADERS = ['content-encoding', 'content-disposition', 'etag', 'last-modified'];
const CACHING_HEADERS = ['cache-control', 'expires'];
// The errors of HTTP clients and SDKs have a `statusCode` too, which is another server's.
const UPSTREAM_MARKS = ['response', 'body', 'requestId'];

export function sendProblem(reply: FastifyReply, problem: ProblemDetails): FastifyReply {
  const { status } = problem;
  for (const name of status >= 500 ? [...CONTENT_HEADERS, ...CACHING_HEADERS] : CONTENT_HEADERS)
    reply.removeHeader(name);
  // The query is left out of `instance`, since it may hold a token.
  const body = { type: 'about:blank', title: STATUS_CODES[status], instance: reply.request.url.split('?')[0] };
  // Sent as text, so that no response schema of the route applies to it.
  return reply
    .code(status)
    .type('application/problem+json')
    .send(JSON.stringify({ ...body, ...problem }));
}

export function errorHandler(
  handlers: readonly ExceptionHandler[],
  mask: (text: string) => string,
): (error: unknown, request: FastifyRequest, reply: FastifyReply) => Promise<FastifyReply> {
  return async (thrown, request, reply) => {
    let error = thrown;
    let problem: ProblemDetails | undefined;
    try {
      for (const handler of handlers) {
        const answer = handler.handle(error, request, reply);
        problem = answer === reply ? undefined : await (answer as ProblemDetails | Promise<ProblemDetails>);
        if (answer === reply || reply.sent) return await reply;
        if (problem) break;
      }
    } catch (failure) {
      error =
        failure instanceof HttpError ? failure : new AggregateError([thrown, failure], 'An exception handler threw.');
    }
    problem ??= problemFor(error, mask);
    if (problem.status >= 500)
      request.log.error({ err: error }, `${request.method} ${request.routeOptions.url ?? ''} failed`);
    return sendProblem(reply, problem);
  };
}

/** Only an `HttpError`, or an error with a 4xx `statusCode` as Fastify and its plugins throw, has a message that is meant for the client. */
function problemFor(error: unknown, mask: (text: string) => string): ProblemDetails {
  if (error instanceof HttpError)
    return { ...error.problem, detail: error.problem.detail && mask(error.problem.detail) };
  const {
    statusCode = 500,
    message = '',
    expose,
  } = Object(error) as { statusCode?: number; message?: string; expose?: boolean };
  if (expose !== true && UPSTREAM_MARKS.some((key) => key in Object(error))) return { status: 500 };
  if (statusCode >= 400 && statusCode < 500) return { status: statusCode, detail: mask(String(message)) };
  return { status: statusCode > 500 && statusCode <= 599 ? statusCode : 500 };
}
