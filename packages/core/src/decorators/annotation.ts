import type { Attributes, TargetKind } from '../metadata/declaration.js';
import { callerOf } from '../resources/caller.js';
import { composedDecorators } from './conditional.js';
import { composed } from './decorator.js';
import type { Decorator } from './target.js';
import { rememberCall, requireCall } from './uncalled.js';

/** What one use of a decorator made by `defineAnnotation` stands for. */
export interface Expansion {
  readonly attributes?: Attributes;
  readonly decorators?: readonly Decorator[];
}

/** Where a decorator made by `defineAnnotation` may stand, and whether its one argument may be a class. */
export interface AnnotationRules {
  readonly on: readonly TargetKind[];
  readonly takesClass?: boolean;
}

/** Makes a decorator whose arguments decide its attributes and the decorators that it stands for. */
export function defineAnnotation<Args extends unknown[]>(
  name: string,
  rules: AnnotationRules,
  expand: (...args: Args) => Expansion,
): (...args: Args) => Decorator {
  const factory = (...args: Args): Decorator => {
    requireCall(name, args, rules.takesClass);
    const { attributes = {}, decorators = [] } = expand(...args);
    const made = composed(name, rules.on, attributes, decorators, callerOf(factory));
    composedDecorators.add(made);
    return rememberCall(name, args, made);
  };
  return Object.defineProperty(factory, 'name', { value: name });
}

/** Makes a decorator out of others. Its argument becomes its attributes; a plain value becomes `{ value }`. */
export function annotation<A = unknown>(name: string, ...decorators: Decorator[]): (attributes?: A) => Decorator {
  const rules: AnnotationRules = { on: ['class', 'method', 'field', 'parameter'] };
  return defineAnnotation(name, rules, (given?: A) => ({ attributes: attributesOf(given), decorators }));
}

function attributesOf(given: unknown): Attributes {
  if (given === undefined) return {};
  const isPlain = typeof given === 'object' && given !== null && Object.getPrototypeOf(given) === Object.prototype;
  return isPlain ? given : { value: given };
}
