import type { ApplicationContext, PlannedBean } from '@vernal/core';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Handler } from '../routing/handler.js';
import { Exchange, Exchanges } from '../scopes/exchanges.js';
import { Session } from '../sessions/session.js';
import { Sessions } from '../sessions/sessions.js';

const EXCHANGE = Symbol('exchange');

type Carrier = FastifyRequest & { [EXCHANGE]: Exchange | null };

/** The hooks that web scopes need. An application without a scoped bean gets none, and no AsyncLocalStorage. */
export async function usedScopes(context: ApplicationContext): Promise<ScopeHooks | undefined> {
  const { beans } = context.plan;
  const sessionBeans = beans.filter(
    ({ scope, dependencies }) => scope === 'session' || dependencies.some(({ types }) => types.includes(Session)),
  );
  const hasSessions = sessionBeans.length > 0 && context.containsBean(Sessions);
  if (!context.containsBean(Exchanges) || !(hasSessions || beans.some(({ scope }) => scope === 'request')))
    return undefined;
  const usesSession = (bean: PlannedBean): boolean =>
    sessionBeans.some((each) => context.plan.view.reaches(bean, each));
  return new ScopeHooks(
    context.getBean(Exchanges),
    hasSessions ? await context.getBeanAsync(Sessions) : undefined,
    usesSession,
  );
}

class ScopeHooks {
  constructor(
    private readonly exchanges: Exchanges,
    private readonly sessions: Sessions | undefined,
    readonly usesSession: (controller: PlannedBean) => boolean,
  ) {}

  /** Before the application's plugins, so that their hooks can use scoped beans. */
  installFirst(app: FastifyInstance): void {
    const {
      sessions,
      exchanges: { storage },
    } = this;
    app.decorateRequest(EXCHANGE, null);
    app.addHook('onRequest', (request, reply, done) => {
      const exchange = ((request as Carrier)[EXCHANGE] = new Exchange(request, reply));
      const opening = sessions?.open(exchange);
      if (opening) void opening.then(() => storage.run(exchange, done));
      else storage.run(exchange, done);
    });
  }

  /** After them, so that what their hooks do to the session is saved too. */
  async installLast(app: FastifyInstance): Promise<void> {
    if (this.sessions === undefined) return;
    if (!app.hasDecorator('parseCookie'))
      await app.register((await import('@fastify/cookie')).default, { hook: false });
    app.addHook('onSend', (request, _, payload, done) => {
      const saving = (request as Carrier)[EXCHANGE]?.visit?.finish();
      if (saving) saving.then(() => done(null, payload), done);
      else done(null, payload);
    });
  }

  /** A hook that calls back from a shared emitter or pool could hand the handler another request's context. */
  around(handler: Handler): Handler {
    const { storage } = this.exchanges;
    return (request, reply) => {
      const exchange = (request as Carrier)[EXCHANGE]!;
      const result = storage.run(exchange, handler, request, reply);
      if (result instanceof Promise) exchange.handling = result;
      return result;
    };
  }
}
