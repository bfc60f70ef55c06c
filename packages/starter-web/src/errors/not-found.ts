import type { FastifyInstance, FastifyReply, HTTPMethods } from 'fastify';
import { type Mask, sendProblem } from './problems.js';

const NOWHERE = '/-'.repeat(20);

/** Answers 405 where another method would find a route, and else 404, unless a plugin has a handler of its own. */
export function handleUnknownRoutes(app: FastifyInstance, mask: Mask): void {
  const paramsOf = (method: string, url: string): object | undefined =>
    app.findRoute({ method: method as HTTPMethods, url })?.params;
  const allows = (method: string, url: string): boolean => {
    const params = paramsOf(method, url);
    // A route for every path, such as that of CORS or static files, says nothing of this one.
    return params !== undefined && !('*' in params && paramsOf(method, NOWHERE));
  };
  try {
    app.setNotFoundHandler((request, reply) => {
      const { method, url } = request;
      const allowed = app.supportedMethods.filter((each) => allows(each, url));
      if (allowed.length === 0 || allowed.includes(method)) return sendNotFound(reply, mask);
      return sendProblem(reply, { status: 405, detail: `This path takes ${allowed.join(', ')}.` }, mask, {
        allow: allowed.join(', '),
      });
    });
  } catch {
    // A plugin has set its own.
  }
}

export function sendNotFound(reply: FastifyReply, mask: Mask): FastifyReply {
  return sendProblem(
    reply,
    { status: 404, detail: `There is no route for ${reply.request.method} at this path.` },
    mask,
  );
}
