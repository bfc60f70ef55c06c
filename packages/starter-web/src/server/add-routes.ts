import { ApplicationContext } from '@vernal/core';
import type { FastifyInstance, onSendHookHandler, RouteOptions as FastifyRoute } from 'fastify';
import { keepRawBody } from '../bodies/raw-body.js';
import type { LogSetter } from '../replies/logging.js';
import { lastOnSend } from '../replies/sending.js';
import { RouteCustomizer } from '../routing/extensions.js';
import { type Handler, handlerFor, validateRequests } from '../routing/handler.js';
import { FASTIFY_OPTIONS } from '../routing/mappings.js';
import { filterResponses } from '../routing/responses.js';
import { routesOf } from '../routing/routes.js';
import { ScopeHooks } from './used-scopes.js';

export interface RouteSetUp {
  readonly customizers: readonly RouteCustomizer[];
  readonly scopes: ScopeHooks | undefined;
  readonly setLog: LogSetter | undefined;
}

export async function addRoutes(
  app: FastifyInstance,
  context: ApplicationContext,
  { customizers, scopes, setLog }: RouteSetUp,
): Promise<void> {
  // An explicit HEAD route must come before the GET route that would otherwise supply one.
  for (const planned of routesOf(context.plan.view).sort(
    (a, b) => Number(b.method === 'HEAD') - Number(a.method === 'HEAD'),
  )) {
    const { bean, method, url, options, metadata } = planned;
    const singleton = bean.scope === 'singleton' ? await context.getBeanAsync(bean.name) : undefined;
    const route: FastifyRoute = {
      // Routes may share their options, and a customizer may push to a list.
      ...Object.fromEntries(
        FASTIFY_OPTIONS.flatMap((key) =>
          options[key] === undefined ? [] : [[key, Array.isArray(options[key]) ? [...options[key]] : options[key]]],
        ),
      ),
      ...(options.rawBody && { preParsing: [keepRawBody] }),
      method,
      url,
      config: { ...options.config },
      handler: handlerFor(planned, () => singleton ?? context.getBean(bean.name)),
    };
    const vernal = { options, route: planned, usesSession: scopes?.usesSession(bean) ?? false };
    route.config!.vernal = vernal;
    for (const customizer of customizers) await customizer.customize(route, metadata);

    route.config = { ...route.config, vernal: { ...vernal, savesLast: route.onSend !== undefined } };
    validateRequests(route, options);
    filterResponses(route, options);
    if (route.onSend) route.onSend = [route.onSend, scopes?.save ?? [], lastOnSend].flat() as onSendHookHandler[];
    const handler = route.handler.bind(app) as Handler;
    if (setLog) route.handler = (request, reply) => (setLog(request, reply), handler(request, reply));
    else if (scopes) route.handler = scopes.around(handler);
    app.route(route);
  }
}
