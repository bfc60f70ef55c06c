import { RedisConnection } from '@vernal/autoconfigure';
import {
  type Decorator,
  defineAnnotation,
  duration,
  intercept,
  loadLibrary,
  type PlanView,
  type Problem,
} from '@vernal/core';
import { type FastifyRequest, HttpError, type PlannedRoute } from '@vernal/starter-web';
import { z } from 'zod';
import type { Principal } from '../callers/principal.js';

const MOST_CALLERS = 20_000;

interface Count {
  readonly current: number;
  readonly ttl: number;
}

/** The stores of @fastify/rate-limit. Its plugin would miss earlier routes, and fail requests while Redis is down. */
interface Store {
  incr(key: string, done: (error: unknown, count: Count) => void, window: number, max: number): void;
}

export type Limiter = (request: FastifyRequest, principal: Principal | undefined) => Promise<void>;

/** Counts requests, in Redis where there is one, and always in this process too. */
export class RateLimits {
  readonly #limiters = new Map<string, Limiter>();

  constructor(private readonly redis?: RedisConnection) {}

  /** A handler has one count, whichever of its methods and paths is called. */
  limiterFor({ bean, handler, metadata }: PlannedRoute): Limiter | undefined {
    const limit = metadata.getAnnotationAttributes(RateLimit);
    const name = `${bean.name}#${String(handler)}`;
    if (limit && !this.#limiters.has(name)) this.#limiters.set(name, this.#newLimiter(name, limit.max, limit.window));
    return this.#limiters.get(name);
  }

  #newLimiter(name: string, max: number, window: number): Limiter {
    const { normalizeIP } = loadLibrary('@fastify/rate-limit', import.meta.url);
    const local: Store = new (loadLibrary('@fastify/rate-limit/store/LocalStore.js', import.meta.url))(
      false,
      false,
      MOST_CALLERS,
    );
    const shared: Store | undefined =
      this.redis &&
      new (loadLibrary('@fastify/rate-limit/store/RedisStore.js', import.meta.url))(
        false,
        false,
        this.redis.client,
        `vernal:rate:${name}:`,
      );
    const count = (store: Store, key: string): Promise<Count | undefined> =>
      new Promise((done) => store.incr(key, (_, result) => done(result), window, max));
    return async (request, principal) => {
      const key = principal ? `user:${principal.name}` : `address:${normalizeIP((request.ip ?? '').slice(0, 100))}`;
      const own = await count(local, key);
      const { current, ttl } = (shared && (await count(shared, key))) ?? own!;
      if (current > max)
        throw new HttpError(
          429,
          'There have been too many requests.',
          {},
          { headers: { 'retry-after': Math.max(1, Math.ceil(ttl / 1000)) } },
        );
    };
  }
}

/** Gives 429 to a principal, or else an address, that calls a handler more than `max` times in a `window` such as `1m`. */
export const RateLimit: (limit: { readonly max: number; readonly window: string | number }) => Decorator =
  defineAnnotation('RateLimit', { on: ['class', 'method'] }, (limit) => {
    const { data } = z.strictObject({ max: z.int().min(1), window: duration({ min: 1 }) }).safeParse(limit);
    if (!data) throw new TypeError("@RateLimit() takes a number and a duration, as in { max: 10, window: '1m' }.");
    // The interceptor only makes the start fail where nothing would count.
    return {
      attributes: { max: data.max, window: Math.ceil(data.window) },
      decorators: [intercept('RateLimit', RateLimits, (_, proceed) => proceed())],
    };
  });

export function checkRateLimits(plan: PlanView): Problem[] {
  const onMethods = plan.annotatedMethods(RateLimit).filter(({ metadata }) => !metadata.isAnnotated('RequestMapping'));
  const onClasses = plan.beans.filter(
    ({ metadata: { beanClass } }) => beanClass?.isAnnotated(RateLimit) && !beanClass.isAnnotated('RestController'),
  );
  return [
    ...onMethods.map(({ bean, method }) => plan.describeBean(bean, method)),
    ...onClasses.map((bean) => plan.describeBean(bean)),
  ].map((where) => ({
    description: `${where} has @RateLimit(), but answers no route, so nothing would be counted.`,
    action: 'Move it to a handler or a controller.',
  }));
}
