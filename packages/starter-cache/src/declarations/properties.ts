import { ConfigurationProperties, dataSize, duration } from '@vernal/core';
import { z } from 'zod';

const ttl = duration({ min: 1, max: 3650 * 86_400_000 });
const maxSize = z.int().min(1);
const maxMemory = dataSize().refine((size) => size > 0, 'expected more than 0');

export const PREFIX = 'vernal.cache';
export const SETTINGS = z.object({
  type: z
    .enum(['memory', 'redis', 'none'])
    .optional()
    .describe('By default `redis` where `vernal.redis.url` is set, and otherwise `memory`.'),
  ttl: ttl.default(600_000).describe('How long an entry lives.'),
  maxSize: maxSize.default(10_000).describe('How many entries each cache holds.'),
  maxMemory: maxMemory
    .default(64 * 1024 * 1024)
    .describe('The most that each cache takes in memory, and that one entry takes on Redis.'),
  keyPrefix: z.string().default('vernal:cache:').describe('What the keys on Redis start with.'),
  caches: z
    .record(z.string(), z.object({ ttl: ttl.optional(), maxSize: maxSize.optional(), maxMemory: maxMemory.optional() }))
    .default({})
    .describe('`ttl`, `max-size` and `max-memory` for single caches, by name.'),
});

export class CacheProperties extends ConfigurationProperties(PREFIX, SETTINGS) {}

export type Limits = Pick<CacheProperties, 'ttl' | 'maxSize' | 'maxMemory'>;

/** A variable such as VERNAL_CACHE_CACHES_TOPBOOKS_TTL can spell neither capitals nor dashes. */
export const looseName = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

export function limitsOf(name: string, { caches, ...defaults }: CacheProperties): Limits {
  const own = Object.hasOwn(caches, name)
    ? caches[name]
    : Object.entries(caches).find(([key]) => looseName(key) === looseName(name))?.[1];
  return {
    ttl: own?.ttl ?? defaults.ttl,
    maxSize: own?.maxSize ?? defaults.maxSize,
    maxMemory: own?.maxMemory ?? defaults.maxMemory,
  };
}
