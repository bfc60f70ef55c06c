// Once Fastify is told of a logger, it times every request and makes it a child logger, which is a tenth of a small
// request. So it is told only if requests are logged; otherwise the application's logger is handed on from here.
import { addLogFields, Logger } from '@vernal/autoconfigure';
import type { FastifyBaseLogger, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

// Without these, a request or reply in a log line would be written whole, headers and all.
const serializers = {
  req: ({ method, url, host, ip }: FastifyRequest): object => ({ method, url, host, remoteAddress: ip }),
  res: ({ statusCode }: FastifyReply): object => ({ statusCode }),
};

/** Sets `request.log` and `reply.log`. */
export type LogSetter = (request: FastifyRequest, reply: FastifyReply) => void;

/** Makes `logger` the log of an app that has none. If no hook runs first, it gives a function for handlers to call. */
export function handOnLogger(
  app: FastifyInstance,
  logger: FastifyBaseLogger,
  hasHooks: boolean,
): LogSetter | undefined {
  const log = (app.log = logger.child({}, { serializers }));
  if (hasHooks) {
    app.setChildLoggerFactory(() => log);
    return undefined;
  }
  return (request, reply) => (request.log = reply.log = log);
}

const HAS_ID = Symbol('has id');

/** The logger for Fastify, whose children carry the request's id already. */
export function requestLoggerOf(logger: Logger): FastifyBaseLogger {
  return Object.assign(logger.child({}), { [HAS_ID]: true });
}

/** Puts the current request's id on the other lines of `logger`. The returned function ends that. */
export function logRequestIds(logger: Logger, current: () => FastifyRequest | undefined): () => void {
  return addLogFields(logger, (writer) => (HAS_ID in writer ? undefined : { reqId: current()?.id }));
}
