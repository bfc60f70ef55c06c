import {
  AutoConfiguration,
  ConditionalOnBean,
  ConditionalOnClass,
  ConditionalOnMissingBean,
  ConditionalOnProperty,
  ConditionalOnWebApplication,
  HealthIndicator,
  RedisConnection,
} from '@vernal/autoconfigure';
import { anyOf, ApplicationContext, Bean, Conditional, PlanCheck } from '@vernal/core';
import { peerModules } from '../optional-module.js';
import { checkSecret, sessionUsersIn } from './checks.js';
import { RedisSessionStore } from './redis-store.js';
import { SessionProperties } from './session-properties.js';
import { SessionStore } from './session.js';

const OWN_URL = 'vernal.session.redis.url';

/** Keeps sessions in Redis once a URL is set. Of two defaults the first wins, so this comes before the memory store. */
@AutoConfiguration({ before: 'SessionAutoConfiguration' })
@ConditionalOnWebApplication()
@Conditional(anyOf(ConditionalOnProperty(OWN_URL), ConditionalOnProperty('vernal.redis.url')))
@ConditionalOnClass('ioredis')
export class RedisSessionAutoConfiguration {
  /** @internal */
  @Bean({ type: RedisSessionStore, inject: [SessionProperties, ApplicationContext] })
  @ConditionalOnProperty(OWN_URL)
  @ConditionalOnMissingBean(SessionStore)
  @PlanCheck(checkSecret)
  async redisSessionStore(
    { redis: { url, timeout, prefix } }: SessionProperties,
    { modules }: ApplicationContext,
  ): Promise<RedisSessionStore> {
    const client = await RedisConnection.connect({ url: url!, timeout, key: OWN_URL }, peerModules(modules));
    return Object.assign(new RedisSessionStore(new RedisConnection(client), prefix), {
      [Symbol.asyncDispose]: () => client[Symbol.asyncDispose](),
    });
  }

  /** @internal */
  @Bean({ type: SessionStore, inject: [SessionProperties, RedisConnection] })
  @ConditionalOnMissingBean()
  @ConditionalOnBean(RedisConnection)
  @PlanCheck((plan) => (sessionUsersIn(plan).length > 0 ? checkSecret(plan) : []))
  sharedRedisSessionStore({ redis }: SessionProperties, connection: RedisConnection): SessionStore {
    return new RedisSessionStore(connection, redis.prefix);
  }

  /** @internal */
  @Bean({ type: HealthIndicator, inject: [RedisSessionStore] })
  @ConditionalOnBean(RedisSessionStore)
  @ConditionalOnMissingBean({ name: 'redisHealthIndicator' })
  redisHealthIndicator({ connection }: RedisSessionStore): HealthIndicator {
    return { health: () => connection.health() };
  }

  /** @internal */
  @Bean({ type: HealthIndicator, inject: [RedisSessionStore] })
  @ConditionalOnBean(RedisSessionStore)
  @ConditionalOnProperty('vernal.redis.url')
  sessionRedisHealthIndicator({ connection }: RedisSessionStore): HealthIndicator {
    return { health: () => connection.health() };
  }
}
