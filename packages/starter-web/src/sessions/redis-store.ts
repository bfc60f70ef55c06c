import { type Modules, VernalError } from '@vernal/core';
import type { Redis } from 'ioredis';
import { peerModules } from '../optional-module.js';
import { SessionStore } from './session.js';
import type { SessionProperties } from './session-properties.js';

const SET_IF_UNCHANGED = `if (redis.call('get', KEYS[1]) or '') ~= ARGV[1] then return 0 end
redis.call('set', KEYS[1], ARGV[2], 'px', ARGV[3]) return 1`;
const DELETE_IF_OURS = `if redis.call('get', KEYS[1]) == ARGV[1] then redis.call('del', KEYS[1]) end`;

/** Sessions that several instances share. While Redis is away, calls fail at once rather than queue up. */
export class RedisSessionStore extends SessionStore implements AsyncDisposable {
  private constructor(
    private readonly redis: Redis,
    private readonly prefix: string,
  ) {
    super();
  }

  static async connect(
    { url, prefix, timeout }: SessionProperties['redis'],
    modules: Modules,
  ): Promise<RedisSessionStore> {
    const ioredis = (await peerModules(modules).load('ioredis')).default as { Redis: typeof Redis };
    if (!URL.canParse(url!))
      throw new VernalError({
        description: 'vernal.session.redis.url is not a valid URL.',
        action: 'Percent-encode the signs in its password.',
      });
    const redis = new ioredis.Redis(url!, {
      lazyConnect: true,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      connectTimeout: timeout,
      commandTimeout: timeout,
      disconnectTimeout: 100,
      retryStrategy: (attempt) => Math.min(attempt * 50, 1000),
    });
    let cause: Error | undefined;
    redis.on('error', (error: Error) => (cause ??= error));
    try {
      await redis.connect();
      return new RedisSessionStore(redis, prefix);
    } catch (error) {
      redis.disconnect();
      throw new VernalError({
        description: `Cannot connect to Redis at ${new URL(url!).host}: ${(cause ?? (error as Error)).message}`,
        action: 'Check that it is running there, and check vernal.session.redis.url.',
      });
    }
  }

  async load(id: string, timeout: number): Promise<string | undefined> {
    return (await this.redis.getex(this.prefix + id, 'PX', Math.ceil(timeout))) ?? undefined;
  }

  async save(id: string, text: string, timeout: number, expected: string | undefined): Promise<boolean> {
    return (
      (await this.redis.eval(SET_IF_UNCHANGED, 1, this.prefix + id, expected ?? '', text, Math.ceil(timeout))) === 1
    );
  }

  async delete(id: string): Promise<void> {
    await this.redis.del(this.prefix + id);
  }

  override async tryLock(id: string, lease: number): Promise<(() => Promise<void>) | undefined> {
    const [key, owner] = [`${this.prefix}lock:${id}`, crypto.randomUUID()];
    const isTaken = await this.redis.set(key, owner, 'PX', Math.ceil(lease), 'NX');
    if (!isTaken) return undefined;
    return async () => {
      await this.redis.eval(DELETE_IF_OURS, 1, key, owner);
    };
  }

  async ping(): Promise<void> {
    await this.redis.ping();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.redis.quit().catch(() => this.redis.disconnect());
  }
}
