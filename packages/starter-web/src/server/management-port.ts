import type { Server } from 'node:http';
import type { ServerOptions } from 'node:https';
import { loadLibrary } from '@vernal/core';
import type { FastifyInstance } from 'fastify';
import { sendNotFound } from '../errors/not-found.js';
import { type Mask, onClientError } from '../errors/problems.js';

const ACTUATOR = /^\/actuator(\/|\?|$)/;

/**
 * A second server for the same app, so that every plugin's hooks guard the actuator there too. Each port answers 404
 * for the other's paths. Call it before any other hook is added.
 */
export function managementServerFor(app: FastifyInstance, options: ServerOptions, mask: Mask): Server {
  const { createServer } = loadLibrary<typeof import('node:https')>(
    options.cert ? 'node:https' : 'node:http',
    import.meta.url,
  );
  const managed = new WeakSet<object>();
  app.addHook('onRequest', ({ raw, routeOptions, url }, reply, done) => {
    const declared = routeOptions.url;
    // A route for every path, such as that of CORS, belongs to the port that the request is meant for.
    if (ACTUATOR.test(declared === undefined || /^\/?\*$/.test(declared) ? url : declared) === managed.has(raw)) done();
    else void sendNotFound(reply, mask);
  });
  return createServer(options, (request, response) => (managed.add(request), app.routing(request, response))).on(
    'clientError',
    onClientError,
  );
}
