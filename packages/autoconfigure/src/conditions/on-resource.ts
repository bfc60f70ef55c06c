import type { Decorator } from '@vernal/core';
import { conditionalOn, requireTexts } from './conditional-on.js';

/** Holds if a file or folder exists at every location. Placeholders are resolved. */
export const ConditionalOnResource: (...locations: string[]) => Decorator = conditionalOn('Resource', (...given) => {
  const value = requireTexts('Resource', given, 'classpath:schema.sql');
  return {
    attributes: { value },
    matches({ environment, resources }) {
      const locations = value.map((location) => environment.resolvePlaceholders(location));
      // An empty location would name the root, which always exists.
      const absent = locations.filter((location) => /^(\w+:)?$/.test(location) || !resources.exists(location));
      if (absent.length > 0)
        return {
          match: false,
          message: `resource ${absent.join(' and ')} does not exist`,
          action: `Create ${absent.join(' and ')}`,
        };
      return { match: true, message: `resource ${locations.join(' and ')} exists`, action: `Remove ${locations[0]}` };
    },
  };
});
