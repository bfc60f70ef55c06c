import { AutoConfiguration, ConditionalOnMissingBean, Logger, RedisConnection } from '@vernal/autoconfigure';
import { ApplicationContext, Bean, optional, PlanCheck, PlanSection } from '@vernal/core';
import { checkCaches, describeCaches } from './cache-checks.js';
import { Caches } from './caching/caches.js';
import { LateImports } from './caching/late-imports.js';
import { CacheManager } from './declarations/cache.js';
import { CacheProperties, limitsOf } from './declarations/properties.js';
import { MemoryStore } from './stores/memory-store.js';
import { RedisStore } from './stores/redis-store.js';
import type { Store } from './stores/store.js';

/** Supplies the `CacheManager`: on the shared Redis where there is one, and otherwise in memory. */
@AutoConfiguration()
@PlanCheck(checkCaches)
@PlanSection('Caches', describeCaches)
export class CacheAutoConfiguration {
  /** @internal */
  @Bean({ type: CacheManager, inject: [CacheProperties, ApplicationContext, Logger, optional(RedisConnection)] })
  @ConditionalOnMissingBean()
  cacheManager(
    properties: CacheProperties,
    { modules }: ApplicationContext,
    logger: Logger,
    redis?: RedisConnection,
  ): CacheManager {
    const { type = redis ? 'redis' : 'memory', keyPrefix } = properties;
    const storeFor = (name: string): Store | undefined => {
      const limits = limitsOf(name, properties);
      if (type === 'redis') return new RedisStore(redis!.client, keyPrefix, name, limits, logger);
      return type === 'memory' ? new MemoryStore(limits) : undefined;
    };
    return new Caches(storeFor, new LateImports(modules));
  }
}
