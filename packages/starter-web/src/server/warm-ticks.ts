import { executionAsyncResource } from 'node:async_hooks';

const kept = new Set<object>();

/**
 * Keeps one of the objects that `process.nextTick` queues. If a full garbage collection finds none alive, V8 forgets
 * their shape, and `nextTick` may stay on a slow path for good. A start allocates enough to cause such a collection,
 * and `node:http` ticks several times for each request, so about every second process would serve a sixth less.
 */
export function keepTicksFast(): void {
  if (kept.size === 0) process.nextTick(() => kept.add(executionAsyncResource()));
}
