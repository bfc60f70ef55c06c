// Node ends a process that awaits something which can no longer happen, and says nothing of what that was.
const watchers = new Set<() => void>();
const tellAll = (): void => {
  // From a new turn of the event loop, so that the process goes on.
  for (const watcher of watchers) setImmediate(watcher);
};

/** Calls `watcher` if the process runs out of work. It gives the function that stops watching. */
export function whenIdle(watcher: () => void): () => void {
  if (watchers.size === 0) process.on('beforeExit', tellAll);
  watchers.add(watcher);
  return () => {
    if (watchers.delete(watcher) && watchers.size === 0) process.off('beforeExit', tellAll);
  };
}

export class EndlessWait extends Error {}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Awaits the result of a user's function, and throws if that can never end. */
export function unlessEndless<T>(result: T | PromiseLike<T>): T | Promise<T> {
  if (!isThenable(result)) return result;
  return new Promise((resolve, reject) => {
    const stop = whenIdle(() => (stop(), reject(new EndlessWait('it awaits something that can never happen.'))));
    Promise.resolve(result as PromiseLike<T>)
      .finally(stop)
      .then(resolve, reject);
  });
}
