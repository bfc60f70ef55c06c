import {
  AutoConfiguration,
  ConditionalOnBean,
  ConditionalOnClass,
  ConditionalOnMissingBean,
  ConditionalOnProperty,
  ConditionalOnWebApplication,
  HealthIndicator,
} from '@vernal/autoconfigure';
import { ApplicationContext, Bean, PlanCheck } from '@vernal/core';
import { checkSecret } from './checks.js';
import { RedisSessionStore } from './redis-store.js';
import { SessionStore } from './session.js';
import { SessionProperties } from './session-properties.js';

/** Keeps sessions in Redis once its URL is set. Of two defaults the first wins, so this comes before the memory store. */
@AutoConfiguration({ before: 'SessionAutoConfiguration' })
@ConditionalOnWebApplication()
@ConditionalOnProperty('vernal.session.redis.url')
@ConditionalOnClass('ioredis')
export class RedisSessionAutoConfiguration {
  /** @internal */
  @Bean({ type: RedisSessionStore, inject: [SessionProperties, ApplicationContext] })
  @ConditionalOnMissingBean(SessionStore)
  @PlanCheck(checkSecret)
  redisSessionStore({ redis }: SessionProperties, { modules }: ApplicationContext): Promise<RedisSessionStore> {
    return RedisSessionStore.connect(redis, modules);
  }

  /** @internal */
  @Bean({ type: HealthIndicator, inject: [RedisSessionStore] })
  @ConditionalOnBean(RedisSessionStore)
  @ConditionalOnMissingBean({ name: 'redisHealthIndicator' })
  redisHealthIndicator(store: RedisSessionStore): HealthIndicator {
    return { health: () => store.ping().then(() => ({ status: 'UP' })) };
  }
}
