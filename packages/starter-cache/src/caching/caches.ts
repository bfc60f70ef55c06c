import { type Cache, CacheManager, type CacheStatistics, checkCacheName } from '../declarations/cache.js';
import type { Store } from '../stores/store.js';
import { LateImports } from './late-imports.js';
import { LoadingCache } from './loading-cache.js';

/** Makes each cache when it is first asked for. */
export class Caches extends CacheManager implements AsyncDisposable {
  readonly #caches = new Map<string, LoadingCache>();

  constructor(
    private readonly storeFor: (name: string) => Store | undefined,
    private readonly late: LateImports,
  ) {
    super();
  }

  getCache(name: string): Cache {
    const known = this.#caches.get(name);
    if (known) return known;
    checkCacheName(name);
    return this.#caches.set(name, new LoadingCache(name, this.storeFor(name), this.late)).get(name)!;
  }

  override statistics(): CacheStatistics[] {
    return Array.from(this.#caches.values(), ({ name, hits, misses }) => ({ name, hits, misses }));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(Array.from(this.#caches.values(), async ({ store }) => store?.close?.()));
  }
}
