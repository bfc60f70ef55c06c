import { randomUUID } from 'node:crypto';
import { Logger } from '@vernal/autoconfigure';
import type { Redis } from 'ioredis';
import type { Limits } from '../declarations/properties.js';
import { EVICT, FIND, SETTLE } from './redis-scripts.js';
import type { Found, Lease, Store } from './store.js';

const SHORTEST_LEASE = 600_000;
const RETRY_MILLISECONDS = 250;
const QUIET_MILLISECONDS = 60_000;

/** Keeps entries on Redis, for all instances. */
export class RedisStore implements Store {
  readonly #keys: [string, string];
  readonly #leasePrefix = `?${randomUUID()}:`;
  #lastLease = 0;
  /** How many evictions Redis has missed. It is not read until the whole cache has been cleared in their place. */
  #missed = 0;
  #retry: NodeJS.Timeout | undefined;
  #isClosed = false;
  #warnedAt = -Infinity;

  constructor(
    private readonly redis: Redis,
    prefix: string,
    private readonly name: string,
    private readonly limits: Limits,
    private readonly logger: Logger,
  ) {
    this.#keys = [`${prefix}{${name}}:entries`, `${prefix}{${name}}:ends`];
  }

  async find(key: string, unusable?: string): Promise<Found> {
    if (this.#missed > 0 && !(await this.#catchUp())) return undefined;
    const life = Math.ceil(Math.max(this.limits.ttl, SHORTEST_LEASE));
    const found = await this.#run(
      FIND,
      key,
      this.#leasePrefix + ++this.#lastLease,
      life,
      ...(unusable === undefined ? [] : [unusable]),
    ).catch(this.#warn);
    if (typeof found !== 'string') return undefined;
    return found.startsWith('?') ? { id: found, isForeign: !found.startsWith(this.#leasePrefix) } : found;
  }

  async settle(key: string, { id }: Lease, entry: string | undefined): Promise<void> {
    const { ttl, maxSize, maxMemory } = this.limits;
    const kept = entry !== undefined && Buffer.byteLength(entry) <= maxMemory ? [entry, Math.ceil(ttl), maxSize] : [];
    await this.#run(SETTLE, key, id, ...kept).catch(this.#warn);
  }

  async remove(key?: string): Promise<void> {
    try {
      await (key === undefined ? this.redis.unlink(this.#keys) : this.#run(EVICT, key));
    } catch (error) {
      this.#warn(error);
      this.#missed++;
      this.#retryLater();
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    if (this.#missed > 0 && !(await this.#catchUp()))
      this.logger.error(
        `Redis has missed evictions from the cache ${this.name}, so it may give old values until they expire.`,
      );
  }

  #run(script: string, ...args: (string | number)[]): Promise<unknown> {
    return this.redis.eval(script, 2, ...this.#keys, ...args);
  }

  async #catchUp(): Promise<boolean> {
    const missed = this.#missed;
    const isCleared = (await this.redis.unlink(this.#keys).catch(this.#warn)) !== undefined;
    if (isCleared && this.#missed === missed) this.#missed = 0;
    return this.#missed === 0;
  }

  /** Other instances read the old entry for as long as this takes. */
  #retryLater(): void {
    if (this.#isClosed) return;
    const retry = (): void => {
      this.#retry = undefined;
      if (this.#missed > 0) void this.#catchUp().then((isDone) => isDone || this.#retryLater());
    };
    this.#retry ??= setTimeout(retry, RETRY_MILLISECONDS).unref();
  }

  readonly #warn = (error: unknown): undefined => {
    if (performance.now() - this.#warnedAt < QUIET_MILLISECONDS) return;
    this.#warnedAt = performance.now();
    // The error itself holds the command, and so the value.
    this.logger.warn(`The cache ${this.name} is passed by while Redis fails: ${(error as Error).message}`);
  };
}
