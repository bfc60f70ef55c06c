import type { FastifyReply, FastifyRequest, preHandlerAsyncHookHandler, RouteOptions as FastifyRoute } from 'fastify';
import { isAnswering } from '../replies/sending.js';
import type { RouteOptions } from './mappings.js';
import type { PlannedRoute } from './routes.js';
import { requestValidator } from './validation.js';

export type Handler = (request: FastifyRequest, reply: FastifyReply) => unknown;

const VALIDATED = Symbol('validated');

/** Calls a route's method. When a plain function returns nothing, Fastify waits for a `send` that a `void` method never makes. */
export function handlerFor({ bean, handler: key, options: { status } }: PlannedRoute, controller: () => any): Handler {
  const singleton = bean.scope === 'singleton' ? controller() : undefined;
  // A stand-in needs only the methods that its test uses.
  if (singleton && typeof singleton[key] !== 'function')
    return () => Promise.reject(new Error(`${bean.label} has no method ${String(key)}.`));
  const call: Handler = singleton
    ? singleton[key].bind(singleton)
    : (request, reply) => controller()[key](request, reply);
  return (request, reply) => {
    // After `reply.code()`, a redirect would keep that status.
    if (status !== undefined) reply.raw.statusCode = status;
    const result = call(request, reply);
    return result === undefined && !isAnswering(reply) ? void reply.send() : result;
  };
}

/** Checks the request where Fastify would: after `preValidation`, and before the route's own `preHandler`. */
export function validateRequests(route: FastifyRoute, options: RouteOptions): void {
  const validate = requestValidator(options);
  if (validate === undefined) return;
  const { handler } = route;
  if (route.preHandler) {
    const early: preHandlerAsyncHookHandler = async (request) => {
      await validate(request);
      Reflect.set(request, VALIDATED, true);
    };
    route.preHandler = [early, route.preHandler].flat() as preHandlerAsyncHookHandler[];
  }
  // The handler checks too, since a plugin may replace the hooks.
  route.handler = function (request, reply) {
    const validating = VALIDATED in request ? undefined : validate(request);
    if (!validating) return handler.call(this, request, reply);
    return validating.then(() => {
      const result = handler.call(this, request, reply);
      return result === undefined ? reply : result;
    });
  };
}
