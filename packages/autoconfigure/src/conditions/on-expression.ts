import { type Decorator, evaluateExpression, VernalError } from '@vernal/core';
import { conditionalOn, requireTexts } from './conditional-on.js';

/** Holds if the expression, such as `${cache.size:0} > 10`, is true. It cannot name beans, since none exists yet. */
export const ConditionalOnExpression: (expression: string) => Decorator = conditionalOn('Expression', (value) => {
  requireTexts('Expression', [value], '${cache.size:0} > 10');
  return {
    attributes: { value },
    matches({ environment }) {
      const result = evaluateExpression(value, environment);
      const text = typeof result === 'boolean' || typeof result === 'string' ? String(result) : '';
      if (!/^(true|on|yes|false|off|no)$/i.test(text)) {
        throw new VernalError({
          description: `The expression ${value} gives neither true nor false.`,
          action: 'Make it a comparison.',
        });
      }
      const match = /^(true|on|yes)$/i.test(text);
      return {
        match,
        message: `expression ${value} is ${match}`,
        action: `Set its properties so that ${value} is ${!match}`,
      };
    },
  };
});
