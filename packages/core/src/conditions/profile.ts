import type { Environment } from '../config/environment.js';
import { defineAnnotation } from '../decorators/annotation.js';
import { ON_BEAN } from '../metadata/decorator.js';
import type { Decorator } from '../metadata/target.js';
import type { ConditionOutcome } from './condition.js';
import { Conditional } from './conditional.js';

export function profileOutcome(expressions: readonly string[], environment: Environment): ConditionOutcome {
  const match = environment.acceptsProfiles(...expressions);
  const wanted = expressions.join(' or ');
  const active = environment.activeProfiles.join(', ') || 'none';
  const isName = /^[^!&|]+$/.test(wanted);
  const verdict = isName ? `is ${match ? '' : 'not '}active` : match ? 'holds' : 'does not hold';
  return {
    match,
    message: `profile ${wanted} ${verdict} (active: ${active})`,
    cure: isName
      ? `${match ? 'Deactivate' : 'Activate'} profile ${wanted}`
      : `Choose profiles so that ${wanted} ${match ? 'fails' : 'holds'}`,
  };
}

/** Holds if any of the profile expressions does: `'dev'`, `'!prod'`, `'prod & (eu | us)'`. */
export const Profile: (...expressions: (string | readonly string[])[]) => Decorator = defineAnnotation(
  'Profile',
  { on: ON_BEAN },
  (...given) => {
    const value = given.flat();
    if (value.length === 0 || value.some((each) => typeof each !== 'string')) {
      throw new TypeError("@Profile() takes one or more profile expressions, such as 'dev'.");
    }
    const condition = Conditional({
      name: 'ProfileCondition',
      matches: ({ environment }) => profileOutcome(value, environment),
    });
    return { attributes: { value }, decorators: [condition] };
  },
);
