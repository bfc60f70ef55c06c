import { AutoConfiguration, ConditionalOnBean, ConditionalOnMissingBean, Logger } from '@vernal/autoconfigure';
import {
  ApplicationContext,
  Bean,
  CustomScope,
  Lazy,
  optional,
  PlanCheck,
  ProvidesScope,
  VernalError,
} from '@vernal/core';
import type { FastifyRequest } from 'fastify';
import { exchangeOf, Exchanges } from '../scopes/exchanges.js';
import { checkRedisIsInstalled, checkSessionBeans, NO_SECRET, sessionUsersIn } from './checks.js';
import { MemorySessionStore } from './memory-store.js';
import { RedisSessionStore } from './redis-store.js';
import { SessionProperties } from './session-properties.js';
import { Session, SessionStore, SessionValues } from './session.js';
import { Sessions } from './sessions.js';
import { Visit } from './visit.js';

/** Supplies the `session` scope, kept in memory unless there is another store. Nothing is created until it is used. */
@AutoConfiguration()
@ConditionalOnBean(Exchanges)
@Lazy()
export class SessionAutoConfiguration {
  /** @internal */
  @Bean({ type: SessionStore, inject: [SessionProperties, optional(Logger)] })
  @ConditionalOnMissingBean()
  @PlanCheck(checkRedisIsInstalled)
  memorySessionStore({ maxSessions }: SessionProperties, logger?: Logger): SessionStore {
    let hasWarned = false;
    return new MemorySessionStore(maxSessions, () => {
      if (!hasWarned)
        logger?.warn(
          `There are more than vernal.session.max-sessions (${maxSessions}) sessions, so the least recently used are ending early.`,
        );
      hasWarned = true;
    });
  }

  /** @internal */
  @Bean({ type: Sessions, inject: [SessionProperties, SessionStore, Exchanges, ApplicationContext, optional(Logger)] })
  @PlanCheck(checkSessionBeans)
  async webSessions(
    properties: SessionProperties,
    store: SessionStore,
    exchanges: Exchanges,
    { plan }: ApplicationContext,
    logger?: Logger,
  ): Promise<Sessions> {
    const { secret } = properties;
    const isUsed = sessionUsersIn(plan.view).length > 0;
    if (secret === undefined ? isUsed && !(store instanceof MemorySessionStore) : secret.length < 32) {
      logger?.warn('Set vernal.session.secret to 32 or more random characters, the same on every instance.');
    }
    return Sessions.create(properties, store, exchanges);
  }

  /** @internal */
  @Bean({ type: CustomScope, inject: [Sessions] })
  @ConditionalOnMissingBean({ name: 'sessionScope' })
  @ProvidesScope('session')
  sessionScope(sessions: Sessions): CustomScope {
    return { get: (name, create) => sessions.visit(name).bean(name, create) };
  }

  /** @internal */
  @Bean({ type: Session, inject: [Sessions] })
  @ConditionalOnMissingBean()
  webSession(sessions: Sessions): Session {
    return { renew: () => sessions.visit('Session').renew(), invalidate: () => sessions.visit('Session').invalidate() };
  }

  /** @internal */
  @Bean({ type: SessionValues, inject: [Sessions] })
  @ConditionalOnMissingBean()
  webSessionValues(sessions: Sessions): SessionValues {
    const visitOf = (request: FastifyRequest): Visit => sessions.visitOf(exchangeOf(request)!);
    return {
      get: (request, name) => (exchangeOf(request)?.visit as Visit | undefined)?.value(name),
      set(request, name, value) {
        // No plan can tell whether values will be written.
        if (sessions.properties.secret === undefined && sessions.store instanceof RedisSessionStore)
          throw new VernalError(NO_SECRET);
        visitOf(request).setValue(name, value);
      },
      sessionOf: visitOf,
    };
  }
}
