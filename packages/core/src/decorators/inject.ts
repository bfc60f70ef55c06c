import type { TargetKind } from '../metadata/declaration.js';
import { type Dependency, type ValueType, wantedBy } from '../tokens/dependency.js';
import { decorator } from './decorator.js';
import { type Decorator, describeTarget, pointOf, type Target } from './target.js';
import { requireCall } from './uncalled.js';

const ON_POINT: readonly TargetKind[] = ['field', 'method', 'parameter'];

/**
 * Injects a field, a setter or a parameter. Without an argument, emitted metadata supplies the type.
 * An arrow function defers the dependency, for files that import each other.
 */
export function Inject(dependency?: Dependency | (() => Dependency)): Decorator;
export function Inject(...args: unknown[]): Decorator {
  requireCall('Inject', args, true);
  const [given] = args;
  return decorator('Inject', ON_POINT, undefined, (target) => {
    const point = instancePoint('Inject', target);
    if (typeof given === 'function' && given.prototype === undefined) point.deferred = given as () => unknown;
    else if (args.length > 0) point.wanted = wantedBy(given);
  });
}

/** Injects a text with `${…}` placeholders and `#{…}` expressions, converted to `type` or the declared type. */
export function Value(text: string, type?: ValueType): Decorator;
export function Value(...args: unknown[]): Decorator {
  requireCall('Value', args);
  const [text, type] = args;
  if (typeof text !== 'string') throw new TypeError("@Value() takes a text, such as '${server.port}'.");
  return decorator('Value', ON_POINT, { value: text }, (target) => {
    instancePoint('Value', target).wanted = { value: { text, type, isUntyped: type === undefined } };
  });
}

function instancePoint(name: string, target: Target): ReturnType<typeof pointOf> {
  if (target.member?.isStatic) throw new TypeError(`@${name}() cannot inject ${describeTarget(target)}: it is static.`);
  return Object.assign(pointOf(target), { injected: true });
}
