import { composedDecorators } from '../conditions/conditional.js';
import { callerOf } from '../metadata/caller.js';
import type { Attributes, TargetKind } from '../metadata/declaration.js';
import { applyInside, decorator, rememberCall, requireCall } from '../metadata/decorator.js';
import type { Decorator } from '../metadata/target.js';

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
    const file = callerOf(factory);
    const { attributes = {}, decorators = [] } = expand(...args);
    const made = decorator(name, rules.on, attributes, (target) => {
      const { enclosing = [] } = target;
      target.enclosing = [{ name, attributes }, ...enclosing];
      target.file ??= file;
      target.declaration.file ??= target.file;
      applyInside(target, decorators);
      target.enclosing = enclosing;
    });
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
