import { callerOf } from '../metadata/caller.js';
import { type DeclaredCondition, declarationOf } from '../metadata/declaration.js';
import { decorator, isClass, ON_BEAN, rememberCall, requireCall } from '../metadata/decorator.js';
import type { Decorator } from '../metadata/target.js';
import type { ConditionLike } from './condition.js';

/** The decorators that may stand where a condition is expected. */
export const composedDecorators: WeakSet<object> = new WeakSet();

/** Keeps a class or bean method only if all the conditions hold. The first that fails ends the evaluation. */
export function Conditional(...conditions: ConditionLike[]): Decorator {
  requireCall('Conditional', conditions, true);
  const declared = declaredConditions('Conditional', conditions, callerOf(Conditional));
  const made = decorator('Conditional', ON_BEAN, { value: conditions }, ({ declaration, enclosing = [], file }) => {
    const placed = declared.map((each) => ({
      condition: each.condition,
      enclosing: [...each.enclosing, ...enclosing],
      files: file === undefined ? each.files : [...each.files, file],
    }));
    (declaration.conditions ??= []).unshift(...placed);
  });
  composedDecorators.add(made);
  return rememberCall('Conditional', conditions, made);
}

export function declaredConditions(name: string, conditions: readonly unknown[], file?: string): DeclaredCondition[] {
  if (conditions.length === 0) throw new TypeError(`@${name}() needs at least one condition.`);
  return conditions.flatMap((condition) => {
    if (composedDecorators.has(condition as object)) return conditionsInside(name, condition as Decorator);
    if (!isCondition(condition)) {
      const hint =
        condition === undefined
          ? 'It got undefined: two files may import each other.'
          : `Is the call missing, as in @${name}(…)?`;
      throw new TypeError(
        `@${name}() takes conditions: classes or objects with a matches method, or functions. ${hint}`,
      );
    }
    return [{ condition, enclosing: [], files: file === undefined ? [] : [file] }];
  });
}

function isCondition(given: any): given is ConditionLike {
  if (isClass(given))
    return (
      typeof given.prototype.matches === 'function' ||
      /\bmatches\b/.test(String(given)) ||
      Object.getPrototypeOf(given) !== Function.prototype
    );
  return typeof given === 'function' || typeof given?.matches === 'function';
}

function conditionsInside(name: string, composed: Decorator): DeclaredCondition[] {
  class Scratch {}
  composed(Scratch);
  const found = declarationOf(Scratch)?.conditions;
  if (found === undefined) throw new TypeError(`${name}() was given a decorator that carries no condition.`);
  return found;
}
