import type { ConditionLike } from '../conditions/condition.js';
import { declarationOf, type DeclaredCondition } from '../metadata/declaration.js';
import { callerOf } from '../resources/caller.js';
import { decorator, ON_BEAN } from './decorator.js';
import type { Decorator } from './target.js';
import { rememberCall, requireCall } from './uncalled.js';

/** The decorators that may stand where a condition is expected. */
export const composedDecorators: WeakSet<object> = new WeakSet();

/** Keeps a class or bean method only if all the conditions hold. The first that fails ends the evaluation. */
export function Conditional(...conditions: ConditionLike[]): Decorator {
  requireCall('Conditional', conditions, true);
  const declared = declaredConditions('Conditional', conditions, callerOf(Conditional));
  const made = decorator('Conditional', ON_BEAN, { value: conditions }, ({ declaration }, { enclosing, file }) => {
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

/** A class may have `matches` as a field, which only an instance shows. */
function isCondition(given: any): given is ConditionLike {
  return typeof given === 'function' || typeof given?.matches === 'function';
}

function conditionsInside(name: string, composed: Decorator): DeclaredCondition[] {
  class Scratch {}
  composed(Scratch);
  const found = declarationOf(Scratch)?.conditions;
  if (found === undefined) throw new TypeError(`${name}() was given a decorator that carries no condition.`);
  return found;
}
