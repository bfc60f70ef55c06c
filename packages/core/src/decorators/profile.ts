import { profileOutcome } from '../conditions/profile.js';
import { defineAnnotation } from './annotation.js';
import { Conditional } from './conditional.js';
import { ON_BEAN } from './decorator.js';
import type { Decorator } from './target.js';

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
