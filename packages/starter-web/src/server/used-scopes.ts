import { ApplicationContext, type PlannedBean, type Token } from '@vernal/core';
import type { FastifyInstance, onSendHookHandler } from 'fastify';
import { ExceptionHandler } from '../errors/http-error.js';
import { RouteCustomizer } from '../routing/extensions.js';
import type { Handler } from '../routing/handler.js';
import { Exchange, EXCHANGE, exchangeOf, Exchanges } from '../scopes/exchanges.js';
import { sessionUsersIn } from '../sessions/checks.js';
import { SessionValues } from '../sessions/session.js';
import { Sessions } from '../sessions/sessions.js';
import { FastifyPlugin } from './web-server.js';

const injects = ({ dependencies }: PlannedBean, type: Token): boolean =>
  dependencies.some(({ types }) => types.includes(type));

/** The hooks that web scopes need. An application without a scoped bean gets none, and no AsyncLocalStorage. */
export async function usedScopes(context: ApplicationContext, logsRequests: boolean): Promise<ScopeHooks | undefined> {
  const plan = context.plan.view;
  const sessionBeans = sessionUsersIn(plan);
  const hasSessions =
    context.containsBean(Sessions) &&
    (sessionBeans.length > 0 || plan.beans.some((bean) => injects(bean, SessionValues)));
  const isAmbient = logsRequests || sessionBeans.length > 0 || plan.beans.some(({ scope }) => scope === 'request');
  if (!isAmbient && !hasSessions) return undefined;

  const reachesSession = (bean: PlannedBean): boolean =>
    sessionBeans.some((each) => each === bean || plan.reaches(bean, each));
  // Which routes a hook or an error handler serves cannot be known.
  const isUsedEverywhere = [FastifyPlugin, RouteCustomizer, ExceptionHandler].some((type) =>
    plan.beansOfType(type).some(reachesSession),
  );
  return new ScopeHooks(
    context.containsBean(Exchanges) ? context.getBean(Exchanges) : new Exchanges(),
    hasSessions ? await context.getBeanAsync(Sessions) : undefined,
    isAmbient,
    (bean) => isUsedEverywhere || (bean !== undefined && reachesSession(bean)),
  );
}

export class ScopeHooks {
  /** The hook that saves the session, if there are sessions. A route with `onSend` hooks of its own ends with it. */
  readonly save: onSendHookHandler | undefined;

  /** Where `isAmbient`, code finds its request without being handed it. */
  constructor(
    readonly exchanges: Exchanges,
    private readonly sessions: Sessions | undefined,
    private readonly isAmbient: boolean,
    readonly usesSession: (controller: PlannedBean | undefined) => boolean,
  ) {
    this.save =
      sessions &&
      ((request, _, __, done) => {
        const saving = exchangeOf(request)?.visit?.finish();
        if (saving) saving.then(() => done(), done);
        else done();
      });
  }

  /** Before the application's plugins, so that their hooks can use scoped beans. */
  installFirst(app: FastifyInstance): void {
    const {
      sessions,
      isAmbient,
      exchanges: { storage },
    } = this;
    const takesTurns = this.usesSession(undefined);
    app.decorateRequest(EXCHANGE, null);
    app.addHook('onRequest', (request, reply, done) => {
      const exchange = new Exchange(request, reply);
      const opening = sessions?.open(exchange, takesTurns);
      if (opening) opening.then(() => (isAmbient ? storage.run(exchange, done) : done())).catch(done);
      else if (isAmbient) storage.run(exchange, done);
      else done();
    });
  }

  /** After them, so that what their hooks do to the session is saved too. */
  async installLast(app: FastifyInstance): Promise<void> {
    const { save } = this;
    if (save === undefined) return;
    if (!app.hasDecorator('parseCookie'))
      await app.register((await import('@fastify/cookie')).default, { hook: false });
    app.addHook('onSend', function (request, reply, payload, done) {
      const isEarly = exchangeOf(request)?.visit && request.routeOptions.config.vernal?.savesLast;
      return isEarly ? done() : save.call(this, request, reply, payload, done);
    });
  }

  /** A hook that calls back from a shared emitter or pool could hand the handler another request's context. */
  around(handler: Handler): Handler {
    const { storage } = this.exchanges;
    return (request, reply) => {
      const exchange = exchangeOf(request)!;
      const result = this.isAmbient ? storage.run(exchange, handler, request, reply) : handler(request, reply);
      if (result instanceof Promise) exchange.handling = result;
      return result;
    };
  }
}
