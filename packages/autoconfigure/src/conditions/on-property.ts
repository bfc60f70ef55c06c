import type { ConditionOutcome, Decorator, Environment } from '@vernal/core';
import { checkOptions, toBoolean } from '@vernal/core/internal';
import { conditionalOn, type OneOrMany, requireTexts } from './conditional-on.js';

/** The options of `@ConditionalOnProperty`. */
export interface PropertyOptions {
  readonly prefix?: string;
  /** Of several names, all must hold. */
  readonly name: OneOrMany<string>;
  /** Compared in any letter case; `true` and `false` are compared as booleans. Absent: anything but false, off or no. */
  readonly havingValue?: string | boolean | number;
  readonly matchIfMissing?: boolean;
}

const OPTIONS = new Set(['prefix', 'name', 'havingValue', 'matchIfMissing']);

/** Holds if a property is set, or has a value. A list or map counts as set, and a list has a value if an item does. */
export const ConditionalOnProperty: (property: string | PropertyOptions) => Decorator = conditionalOn(
  'Property',
  (given) => {
    const options = typeof given === 'string' ? { name: given } : (given ?? {});
    checkOptions('ConditionalOnProperty', options, OPTIONS);
    const { prefix = '', name, havingValue = '', matchIfMissing = false }: PropertyOptions = options;
    const keys = requireTexts('Property', [name], 'mail.host').map(
      (each) => prefix.trim().replace(/[^.]$/, '$&.') + each,
    );
    return {
      attributes: options,
      matches({ environment }) {
        const outcomes = keys.map((key) => judge(environment, key, String(havingValue), matchIfMissing));
        const failed = outcomes.filter(({ match }) => !match);
        const reasons = failed.length > 0 ? failed : outcomes;
        const action = reasons.map((each, index) => (index === 0 ? each.action : each.action!.replace('Set', 'set')));
        return {
          match: failed.length === 0,
          message: reasons.map(({ message }) => message).join(', and '),
          action: action.join(failed.length > 0 ? ' and ' : ', or '),
        };
      },
    };
  },
);

function judge(environment: Environment, key: string, wanted: string, matchIfMissing: boolean): ConditionOutcome {
  const action = (match: boolean): string => {
    if (!match) return wanted ? `Set ${key} to ${wanted}` : `Set ${key}`;
    return `Set ${key} to ${/^(true)?$/i.test(wanted) ? 'false' : `something other than ${wanted}`}`;
  };
  if (!environment.containsProperty(key)) {
    return {
      match: matchIfMissing,
      message: `property ${key} is not set${matchIfMissing ? ', which counts as a match' : ''}`,
      action: action(matchIfMissing),
    };
  }
  const isList = environment.containsProperty(`${key}[0]`);
  const text = environment.getProperty(key);
  const values = isList ? environment.getProperty(key, []) : text === undefined ? [] : [text];
  const match =
    wanted === ''
      ? isList || !/^(false|off|no)$/i.test(text?.trim() ?? '')
      : values.some((value) => isEqual(value, wanted));
  const shown = text === undefined ? 'set' : `"${environment.describeProperty(key)!.value}"`;
  return {
    match,
    message: `property ${key} is ${shown} (${environment.originOf(key)})${match || !wanted ? '' : `, not "${wanted}"`}`,
    action: !match && !wanted ? `Set ${key} to true` : action(match),
  };
}

function isEqual(value: string, wanted: string): boolean {
  if (/^(true|false)$/i.test(wanted)) return toBoolean(value) === toBoolean(wanted);
  return value.trim().toLowerCase() === wanted.toLowerCase();
}
