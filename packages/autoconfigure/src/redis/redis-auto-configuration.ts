import {
  Bean,
  type Class,
  type ConditionContext,
  Configuration,
  Import,
  ImportSelector,
  type Token,
  VernalError,
} from '@vernal/core';
import type { Redis } from 'ioredis';
import { ConditionalOnMissingBean } from '../conditions/on-bean.js';
import { ConditionalOnProperty } from '../conditions/on-property.js';
import { AutoConfiguration } from '../discovery/auto-configuration.js';
import { HealthIndicator } from '../health/health-indicator.js';
import { driverModules, loadDriver } from './driver.js';
import { RedisConnection } from './redis-connection.js';
import { RedisProperties } from './redis-properties.js';

const KEY = 'vernal.redis.url';

/** The bean's type is ioredis's own class, which is loaded only here, once the URL is set. */
class RedisClient extends ImportSelector {
  async selectImports({ modules, environment }: ConditionContext): Promise<Class[]> {
    if (!driverModules(modules).isPresent('ioredis'))
      throw new VernalError({
        description: `${KEY} (${environment.originOf(KEY)}) is set, but its driver ioredis is not installed.`,
        action: 'Run npm install ioredis',
      });
    const Client: Token<Redis> = await loadDriver(modules);

    @Configuration()
    class RedisConfiguration {
      @Bean({ type: Client, inject: [RedisProperties] })
      @ConditionalOnMissingBean()
      vernalRedis({ url, timeout }: RedisProperties): Promise<Redis> {
        return RedisConnection.connect<Redis>({ url: url!, timeout, key: KEY }, modules);
      }

      @Bean({ type: RedisConnection, inject: [Client] })
      @ConditionalOnMissingBean()
      vernalRedisConnection(client: Redis): RedisConnection {
        return new RedisConnection(client);
      }

      @Bean({ type: HealthIndicator, inject: [RedisConnection] })
      @ConditionalOnMissingBean({ name: 'redisHealthIndicator' })
      redisHealthIndicator(connection: RedisConnection): HealthIndicator {
        return { health: () => connection.health() };
      }
    }
    return [RedisConfiguration];
  }
}

/** Connects to the shared Redis once `vernal.redis.url` is set. */
@AutoConfiguration({ order: -1000 })
@ConditionalOnProperty(KEY)
@Import(RedisClient)
export class RedisAutoConfiguration {}
