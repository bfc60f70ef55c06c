import { loadLibrary } from '@vernal/core';
import type { LRUCache } from 'lru-cache';
import type { Limits } from '../declarations/properties.js';
import type { Found, Lease, Store } from './store.js';

/** Keeps entries in this process, and drops those that were read longest ago. */
export class MemoryStore implements Store {
  readonly #entries: LRUCache<string, string>;
  readonly #leases = new Map<string, Lease>();
  #lastLease = 0;

  constructor(private readonly limits: Limits) {
    const { LRUCache: Entries } = loadLibrary<typeof import('lru-cache')>('lru-cache', import.meta.url);
    // Its `max` would allocate room for every entry at once, and its cached clock stands still while the process is busy.
    this.#entries = new Entries({
      ttl: Math.ceil(limits.ttl),
      ttlResolution: 0,
      maxSize: limits.maxMemory,
      sizeCalculation: (entry, key) => Buffer.byteLength(entry) + key.length,
    });
  }

  find(key: string, unusable?: string): Found {
    const entry = this.#entries.get(key);
    if (entry !== undefined && entry !== unusable) return entry;
    return this.#leases.get(key) ?? this.#leases.set(key, { id: String(++this.#lastLease) }).get(key);
  }

  settle(key: string, lease: Lease, entry: string | undefined): void {
    if (this.#leases.get(key) !== lease) return;
    this.#leases.delete(key);
    if (entry !== undefined) this.#entries.set(key, entry);
    if (this.#entries.size > this.limits.maxSize) this.#entries.pop();
  }

  remove(key?: string): void {
    for (const held of [this.#entries, this.#leases]) {
      if (key === undefined) held.clear();
      else held.delete(key);
    }
  }
}
