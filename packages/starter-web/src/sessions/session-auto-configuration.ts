import { AutoConfiguration, ConditionalOnBean, ConditionalOnMissingBean, Logger } from '@vernal/autoconfigure';
import { Bean, CustomScope, Lazy, optional, PlanCheck, ProvidesScope } from '@vernal/core';
import { Exchanges } from '../scopes/exchanges.js';
import { checkRedisIsInstalled, checkSessionBeans } from './checks.js';
import { MemorySessionStore } from './memory-store.js';
import { Session, SessionStore } from './session.js';
import { SessionProperties } from './session-properties.js';
import { Sessions } from './sessions.js';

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
  @Bean({ type: Sessions, inject: [SessionProperties, SessionStore, Exchanges, optional(Logger)] })
  @PlanCheck(checkSessionBeans)
  async webSessions(
    properties: SessionProperties,
    store: SessionStore,
    exchanges: Exchanges,
    logger?: Logger,
  ): Promise<Sessions> {
    const { secret } = properties;
    if (secret === undefined ? !(store instanceof MemorySessionStore) : secret.length < 32) {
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
}
