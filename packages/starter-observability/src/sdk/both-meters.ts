import { Meter } from '../telemetry/telemetry.js';

/** A meter that records to several, since an SDK that has started takes no further reader. */
export function bothMeters(meters: readonly Meter[]): Meter {
  const parts = new WeakMap<object, readonly any[]>();
  const adapted = meters.map(() => new WeakMap<Function, Function>());

  // A batch callback names the joined instruments, and each SDK knows only its own.
  const batchArguments = ([callback, instruments]: any[], index: number): unknown[] => {
    const own = (instrument: object): unknown => parts.get(instrument)?.[index];
    const adapter =
      adapted[index]!.get(callback) ??
      ((result: any) => callback({ observe: (of: object, ...rest: unknown[]) => result.observe(own(of), ...rest) }));
    adapted[index]!.set(callback, adapter);
    return [adapter, instruments.map(own)];
  };

  const join = (targets: readonly any[]): any => {
    const call = (key: string, args: unknown[]): unknown => {
      const results = targets.map((target, index) =>
        target[key](...(key.includes('Batch') ? batchArguments(args, index) : args)),
      );
      return key.startsWith('create') ? join(results) : undefined;
    };
    const isMethod = (key: string | symbol): key is string =>
      typeof key === 'string' && /^(create|add|remove|record)/.test(key);
    const joined = new Proxy(
      {},
      { get: (empty, key) => (isMethod(key) ? (...args: unknown[]) => call(key, args) : Reflect.get(empty, key)) },
    );
    parts.set(joined, targets);
    return joined;
  };
  return join(meters);
}
