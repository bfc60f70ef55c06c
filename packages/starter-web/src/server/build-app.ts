import { Logger } from '@vernal/autoconfigure';
import { type ApplicationContext, loadLibrary } from '@vernal/core';
import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import { errorHandler, sendProblem } from '../errors/error-handler.js';
import { ExceptionHandler } from '../errors/http-error.js';
import { handlerFor } from '../routing/handler.js';
import { routesOf } from '../routing/routes.js';
import { responseFilter } from '../routing/validation.js';
import { lazyCompilers } from './lazy-compilers.js';
import { handOnLogger } from './logging.js';
import type { ServerProperties } from './server-properties.js';
import { usedScopes } from './used-scopes.js';
import { FastifyPlugin } from './web-server.js';

function loggerOf(context: ApplicationContext): FastifyBaseLogger | undefined {
  return context.containsBean(Logger) ? context.getBean(Logger) : undefined;
}

export function createApp(
  { bodyLimit, trustProxy, requestLogging }: ServerProperties,
  context: ApplicationContext,
): FastifyInstance {
  const { fastify, LogController } = loadLibrary<typeof import('fastify')>('fastify', import.meta.url);
  return fastify({
    bodyLimit,
    trustProxy: typeof trustProxy === 'boolean' ? trustProxy : [...trustProxy],
    loggerInstance: requestLogging ? loggerOf(context) : undefined,
    logController: new LogController({ disableRequestLogging: !requestLogging }),
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 2048 },
    // Only a plugin can bring a JSON Schema, and Fastify reads header schemas differently under a stated compiler.
    ...(!context.containsBean(FastifyPlugin) && { schemaController: { compilersFactory: lazyCompilers() } }),
    return503OnClosing: false,
    frameworkErrors: (error, _, reply) =>
      void sendProblem(reply, { status: error.statusCode ?? 400, detail: 'The URL is not valid.' }),
  });
}

/** Adds, in the order that a request meets them: scopes, the application's plugins, and its routes. */
export async function configureApp(
  app: FastifyInstance,
  { requestLogging }: ServerProperties,
  context: ApplicationContext,
): Promise<void> {
  const plan = context.plan.view;
  const beansOf = async <T>(type: abstract new () => T): Promise<T[]> => {
    const beans: T[] = [];
    for (const { name } of plan.beansOfType(type)) beans.push(await context.getBeanAsync<T>(name));
    return beans;
  };

  const scopes = await usedScopes(context);
  const logger = requestLogging ? undefined : loggerOf(context);
  const setLog = logger && handOnLogger(app, logger, scopes !== undefined || context.containsBean(FastifyPlugin));
  const onError = errorHandler(await beansOf(ExceptionHandler), (text) => context.environment.mask(text));
  app.setErrorHandler((error, request, reply) => (setLog?.(request, reply), onError(error, request, reply)));
  scopes?.installFirst(app);
  for (const plugin of await beansOf(FastifyPlugin)) await plugin.register(app);
  await scopes?.installLast(app);

  // An explicit HEAD route must come before the GET route that would otherwise supply one.
  for (const route of routesOf(plan).sort((a, b) => Number(b.method === 'HEAD') - Number(a.method === 'HEAD'))) {
    const { bean, method, url, options } = route;
    const singleton = bean.scope === 'singleton' ? await context.getBeanAsync(bean.name) : undefined;
    const handler = handlerFor(route, () => singleton ?? context.getBean(bean.name));
    const config = { vernal: { options, usesSession: scopes?.usesSession(bean) ?? false } };
    app.route({
      method,
      url,
      config,
      handler: setLog
        ? (request, reply) => (setLog(request, reply), handler(request, reply))
        : (scopes?.around(handler) ?? handler),
      preSerialization: responseFilter(options),
    });
  }

  await app.after();
  try {
    app.setNotFoundHandler((request, reply) =>
      sendProblem(reply, { status: 404, detail: `There is no route for ${request.method} at this path.` }),
    );
  } catch {
    // A plugin has set its own.
  }
}
