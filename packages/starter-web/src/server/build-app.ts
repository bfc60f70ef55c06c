import { Logger } from '@vernal/autoconfigure';
import { ApplicationContext, loadLibrary } from '@vernal/core';
import type { FastifyInstance } from 'fastify';
import { addBodyParsers } from '../bodies/body-parsers.js';
import { handleErrors } from '../errors/error-handler.js';
import { ExceptionHandler } from '../errors/http-error.js';
import { handleUnknownRoutes } from '../errors/not-found.js';
import { type Mask, onClientError, sendProblem } from '../errors/problems.js';
import { handOnLogger, logRequestIds, requestLoggerOf } from '../replies/logging.js';
import { guardPlugins, guardSending } from '../replies/sending.js';
import { RouteCustomizer } from '../routing/extensions.js';
import { HOOKS } from '../routing/mappings.js';
import { routesOf } from '../routing/routes.js';
import { addRoutes } from './add-routes.js';
import { lazyCompilers } from './lazy-compilers.js';
import { ServerProperties } from './server-properties.js';
import { usedScopes } from './used-scopes.js';
import { FastifyPlugin } from './web-server.js';

function loggerOf(context: ApplicationContext): Logger | undefined {
  return context.containsBean(Logger) ? context.getBean(Logger) : undefined;
}

export function createApp(
  properties: ServerProperties,
  context: ApplicationContext,
  serverOptions: object,
): FastifyInstance {
  const { bodyLimit, trustProxy, requestLogging, requestTimeout, keepAliveTimeout, ssl } = properties;
  const { fastify, LogController } = loadLibrary<typeof import('fastify')>('fastify', import.meta.url);
  const logger = requestLogging ? loggerOf(context) : undefined;
  const bringsSchemas = context.containsBean(FastifyPlugin) || context.containsBean(RouteCustomizer);
  return fastify({
    bodyLimit,
    requestTimeout,
    keepAliveTimeout,
    [ssl.certificate ? 'https' : 'http']: serverOptions,
    // Fastify itself trusts nobody when it is given a number.
    trustProxy:
      typeof trustProxy === 'number'
        ? (_, hop) => hop < trustProxy
        : typeof trustProxy === 'boolean'
          ? trustProxy
          : [...trustProxy],
    loggerInstance: logger && requestLoggerOf(logger),
    logController: new LogController({ disableRequestLogging: !requestLogging }),
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 2048 },
    // Fastify reads header schemas differently under a stated compiler.
    ...(!bringsSchemas && { schemaController: { compilersFactory: lazyCompilers() } }),
    return503OnClosing: false,
    clientErrorHandler: onClientError,
    frameworkErrors: (error, _, reply) =>
      void sendProblem(reply, { status: error.statusCode ?? 400, detail: 'The URL is not valid.' }, maskOf(context)),
  });
}

export const maskOf =
  ({ environment }: ApplicationContext): Mask =>
  (text, key) =>
    environment.mask(text, key);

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
  const [plugins, customizers] = [await beansOf(FastifyPlugin), await beansOf(RouteCustomizer)];
  const logger = loggerOf(context);
  const scopes = await usedScopes(context, requestLogging);
  const hasHooks =
    scopes !== undefined ||
    plugins.length + customizers.length > 0 ||
    routesOf(plan).some(({ options }) => HOOKS.some((hook) => options[hook]));
  const setLog = logger && !requestLogging ? handOnLogger(app, logger, hasHooks) : undefined;
  if (logger && requestLogging)
    app.addHook(
      'onClose',
      logRequestIds(logger, () => scopes!.exchanges.storage.getStore()?.request),
    );

  guardSending(app);
  handleErrors(app, await beansOf(ExceptionHandler), maskOf(context), setLog);
  scopes?.installFirst(app);
  for (const plugin of plugins) {
    await plugin.register(app);
    // What it has registered without waiting is loaded now, and so sees all that follows.
    await app.after();
  }
  await scopes?.installLast(app);
  await app.after();
  guardPlugins(app);
  addBodyParsers(app, context.environment);
  await addRoutes(app, context, { customizers, scopes, setLog });
  await app.after();
  handleUnknownRoutes(app, maskOf(context));
}
