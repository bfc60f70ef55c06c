import { type Modules, VernalError } from '@vernal/core';
import { messageOf } from '@vernal/core/internal';
import type { Redis } from 'ioredis';
import type { Health } from '../health/health-indicator.js';
import { loadDriver } from './driver.js';

/** Where a Redis is. */
export interface RedisSettings {
  readonly url: string;
  /** In milliseconds, for a connection or an answer. */
  readonly timeout: number;
  /** The property that holds the URL, for messages. */
  readonly key: string;
}

/** An ioredis client, under a type that a starter can inject where ioredis may be absent. */
export class RedisConnection<Client = any> {
  constructor(readonly client: Client) {}

  /**
   * Connects, or rejects saying why. While Redis is away, commands fail at once rather than queue up. The client
   * reconnects when the server has become a replica or has gone silent. Close it with `Symbol.asyncDispose`.
   */
  static async connect<Client = any>(
    { url, timeout, key }: RedisSettings,
    modules: Modules,
  ): Promise<Client & AsyncDisposable> {
    if (!URL.canParse(url))
      throw new VernalError({
        description: `${key} is not a valid URL.`,
        action: 'Percent-encode the signs in its password.',
      });
    const redis = new (await loadDriver(modules))(url, {
      lazyConnect: true,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      connectTimeout: timeout,
      commandTimeout: timeout || undefined,
      socketTimeout: timeout || undefined,
      disconnectTimeout: 100,
      retryStrategy: (attempt) => Math.min(attempt * 50, 1000),
      reconnectOnError: ({ message }) => message.includes('READONLY'),
    });
    let cause: unknown;
    redis.on('error', (error) => (cause ??= error));
    // ioredis reports a database that it could not select as an event, and goes on in database 0.
    await redis.connect().catch((error: unknown) => (cause ??= error));
    if (cause === undefined)
      return Object.assign(redis as unknown as Client & object, {
        [Symbol.asyncDispose]: () =>
          redis
            .quit()
            .then(undefined, () => undefined)
            .then(() => redis.disconnect()),
      });
    redis.disconnect();
    throw new VernalError({
      description: `Cannot connect to Redis at ${new URL(url).host}: ${messageOf(cause)}`,
      action: `Check that it is running there, and check ${key}.`,
    });
  }

  /** A replica answers a ping, but takes no write, so it counts as down. */
  async health(): Promise<Health> {
    const redis = this.client as Redis;
    // A user may lack the right to INFO.
    const info = await redis
      .info('replication')
      .catch((error: Error) => (error.name === 'ReplyError' ? redis.ping() : Promise.reject(error)));
    if (!/^role:slave/m.test(info)) return { status: 'UP' };
    // Its name may lead to the new primary by now.
    redis.disconnect(true);
    return { status: 'DOWN', details: { error: 'The server is a replica.' } };
  }
}
