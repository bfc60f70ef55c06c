import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Route } from './routes.js';
import { requestValidator } from './validation.js';

export type Handler = (request: FastifyRequest, reply: FastifyReply) => unknown;

/** The function that Fastify calls for a route. Each layer is there only if the route needs it. */
export function handlerFor({ bean, handler: key, options }: Route, controller: () => any): Handler {
  const method = (bean.scope === 'singleton' ? controller() : (bean.type as Function).prototype)[key] as Handler;
  // A stand-in needs only the methods that its test uses.
  if (typeof method !== 'function')
    return () => Promise.reject(new Error(`${bean.label} has no method ${String(key)}.`));
  const call: Handler =
    bean.scope === 'singleton' ? method.bind(controller()) : (request, reply) => controller()[key](request, reply);
  const answer =
    method.length < 2
      ? (request: FastifyRequest, reply: FastifyReply) => orEmpty(call(request, reply), reply)
      : watchingReply(call);

  const { status } = options;
  // After `reply.code()`, a redirect would keep that status.
  const withStatus: Handler =
    status === undefined ? answer : (request, reply) => ((reply.raw.statusCode = status), answer(request, reply));
  const validate = requestValidator(options);
  if (validate === undefined) return withStatus;
  return (request, reply) => {
    const validating = validate(request);
    return validating ? validating.then(() => withStatus(request, reply) ?? reply) : withStatus(request, reply);
  };
}

/** When a synchronous handler returns nothing, Fastify waits for a `send` that a `void` method never makes. */
function orEmpty(result: unknown, reply: FastifyReply): unknown {
  return result === undefined && !reply.sent ? void reply.send() : result;
}

/** A handler that has called `send` is done, even while a hook such as the session's still holds its answer back. */
function watchingReply(call: Handler): Handler {
  return (request, reply) => {
    let hasSent = false;
    const send = reply.send.bind(reply);
    reply.send = (payload) => {
      hasSent = true;
      return send(payload);
    };
    const result = call(request, reply);
    if (result instanceof Promise) return result.then((value: unknown) => (hasSent ? reply : value));
    return hasSent ? undefined : orEmpty(result, reply);
  };
}
