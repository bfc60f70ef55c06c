import { BeanPostProcessor, Component } from '@vernal/core';
import { CacheManager } from '@vernal/starter-cache';
import { Telemetry } from '../telemetry/telemetry.js';

/** Counts the hits and misses of each cache. */
@Component({ name: 'observedCaches', inject: [Telemetry] })
export class ObservedCaches extends BeanPostProcessor {
  constructor(private readonly telemetry: Telemetry) {
    super();
  }

  override postProcessAfterInitialization(bean: unknown): void {
    if (!(bean instanceof CacheManager)) return;
    this.telemetry.meter
      ?.createObservableCounter('vernal.cache.requests', { description: 'The reads of each cache.' })
      .addCallback((result) => {
        for (const { name, hits, misses } of bean.statistics()) {
          result.observe(hits, { 'vernal.cache.name': name, 'vernal.cache.result': 'hit' });
          result.observe(misses, { 'vernal.cache.name': name, 'vernal.cache.result': 'miss' });
        }
      });
  }
}
