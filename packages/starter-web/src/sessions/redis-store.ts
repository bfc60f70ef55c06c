import { RedisConnection } from '@vernal/autoconfigure';
import type { Redis } from 'ioredis';
import { SessionStore } from './session.js';

const SET_IF_UNCHANGED = `if (redis.call('get', KEYS[1]) or '') ~= ARGV[1] then return 0 end
redis.call('set', KEYS[1], ARGV[2], 'px', ARGV[3]) return 1`;
const DELETE_IF_OURS = `if redis.call('get', KEYS[1]) == ARGV[1] then redis.call('del', KEYS[1]) end`;

/** Sessions that several instances share. */
export class RedisSessionStore extends SessionStore {
  private readonly redis: Redis;

  constructor(
    readonly connection: RedisConnection<Redis>,
    private readonly prefix: string,
  ) {
    super();
    this.redis = connection.client;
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
}
