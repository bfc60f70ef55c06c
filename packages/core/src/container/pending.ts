/** A bean that is not ready yet. The value is boxed, since a bean may itself have a `then`. */
export class Pending {
  constructor(readonly promise: Promise<readonly [unknown]>) {
    // Whoever needs the bean awaits this. A synchronous lookup that gave up on it must not crash the process.
    promise.catch(() => undefined);
  }

  /** Goes on with the value, once there is one. */
  andThen(next: (value: unknown) => unknown): Pending {
    return new Pending(this.promise.then(([value]) => boxed(next(value))));
  }
}

export function boxed(result: unknown): Promise<readonly [unknown]> | readonly [unknown] {
  return result instanceof Pending ? result.promise : [result];
}

/** Runs steps that yield what they would await. It stays synchronous until one yields a promise or a `Pending`. */
export function drive(steps: Generator<unknown, unknown, any>, input?: unknown): unknown {
  for (let step = steps.next(input); ; step = steps.next(step.value)) {
    if (step.done) return step.value;
    const { value } = step;
    if (value instanceof Pending) return value.andThen((ready) => drive(steps, ready));
    if (value instanceof Promise) return new Pending(value.then((ready) => boxed(drive(steps, ready))));
  }
}
