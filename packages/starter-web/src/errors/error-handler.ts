// The errors of HTTP clients and SDKs have a `statusCode` and `headers` too, which are another server's.
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { stackErrorHandler } from '../replies/fastify-internals.js';
import type { LogSetter } from '../replies/logging.js';
import { hasHandledError, wasSent } from '../replies/sending.js';
import { ExceptionHandler, HttpError, type ProblemDetails } from './http-error.js';
import { type Mask, sendProblem, writeBareProblem } from './problems.js';

const UPSTREAM_MARKS = ['response', 'body', 'requestId'];

interface Answer {
  readonly problem: ProblemDetails;
  readonly headers?: object;
}

export function handleErrors(
  app: FastifyInstance,
  handlers: readonly ExceptionHandler[],
  mask: Mask,
  setLog?: LogSetter,
): void {
  stackErrorHandler(app, (error, request, reply) => {
    writeBareProblem(reply, error instanceof HttpError ? error.status : 500);
    logFailure(request, error, 'failed while an error was being sent');
  });
  stackErrorHandler(app, async (thrown, request, reply) => {
    setLog?.(request, reply);
    try {
      let error = asHttpError(thrown);
      let problem: ProblemDetails | undefined;
      try {
        for (const handler of handlers) {
          const answer = handler.handle(error, request, reply);
          problem = answer === reply ? undefined : await (answer as ProblemDetails | Promise<ProblemDetails>);
          if (answer === reply || hasHandledError(reply)) return await reply;
          if (problem) break;
        }
      } catch (failure) {
        error =
          failure instanceof HttpError ? failure : new AggregateError([thrown, failure], 'An exception handler threw.');
      }
      const usual = answerFor(error, reply);
      const { status } = (problem ??= usual.problem);
      if (status >= 500 || (problem === usual.problem && problem.detail === undefined && !(error instanceof HttpError)))
        logFailure(request, error);
      if (reply.raw.headersSent) writeBareProblem(reply, status);
      else await sendProblem(reply, problem, mask, status === usual.problem.status ? usual.headers : undefined);
    } catch (failure) {
      if (!reply.raw.destroyed) logFailure(request, failure, 'failed while an error was being sent');
      writeBareProblem(reply, 500);
    }
  });
}

function logFailure(request: FastifyRequest, err: unknown, what = 'failed'): void {
  const message = `${request.method} ${request.routeOptions.url ?? ''} ${what}`;
  try {
    request.log.error({ err }, message);
  } catch {
    request.log.error(`${message}, with an error that cannot be logged`);
  }
}

/** Fastify's refusals extend `RangeError` or `TypeError`, which an application's handler for those would claim. */
function asHttpError(error: unknown): unknown {
  const { code, statusCode = 500, message } = Object(error) as FastifyError;
  const isRefusal = String(code).startsWith('FST_') && statusCode >= 400 && statusCode < 500;
  if (!isRefusal || !(error instanceof RangeError || error instanceof TypeError || error instanceof URIError))
    return error;
  return Object.assign(new HttpError(statusCode, message, {}, { cause: error }), { code, statusCode });
}

/** A message is shown only where it is meant for the client: with a 4xx status of its own, or when it was sent on purpose. */
function answerFor(error: unknown, reply: FastifyReply): Answer {
  if (error instanceof HttpError) return error;
  const given = Object(error) as {
    statusCode?: unknown;
    status?: unknown;
    message?: unknown;
    expose?: boolean;
    headers?: unknown;
  };
  const isMeant = given.expose === true || wasSent(reply, error);
  if (!isMeant && UPSTREAM_MARKS.some((key) => key in given)) return { problem: { status: 500 } };
  const own = [given.statusCode, isMeant && given.status].map(Number).find(isFailure);
  const status = own ?? (isFailure(reply.statusCode) ? reply.statusCode : 500);
  const isShown = status < 500 && (own !== undefined || isMeant);
  return {
    problem: { status, ...(isShown && { detail: typeof given.message === 'string' ? given.message : '' }) },
    headers: own !== undefined || !('status' in given) ? Object(given.headers) : undefined,
  };
}

const isFailure = (status: number): boolean => Number.isInteger(status) && status >= 400 && status <= 599;
