import { type Class, Configuration, type Decorator, defineAnnotation, type Stereotype } from '@vernal/core';
import { checkOptions, COMPONENT_OPTIONS, declarationOf, isRepacked } from '@vernal/core/internal';
import { listOf, type OneOrMany } from '../conditions/conditional-on.js';

/** The options of `@AutoConfiguration`. Others are named by class or by export name; an absent name is ignored. */
export interface AutoConfigurationOptions {
  readonly before?: OneOrMany<Class | string>;
  readonly after?: OneOrMany<Class | string>;
  /** Lower comes first. The default is 0. */
  readonly order?: number;
  /** For a web starter: where this class is listed, the application is a `server` unless a property says otherwise. */
  readonly servesWeb?: boolean;
}

const OPTIONS = new Set(['before', 'after', 'order', 'servesWeb', ...COMPONENT_OPTIONS]);

/** In another tool's bundle, which has no manifests: the auto-configurations that it has loaded. */
export const packed: Class[] = [];

/** A `@Configuration` that a starter's manifest lists. It is evaluated after the application's own, and never scanned. */
export const AutoConfiguration: Stereotype<AutoConfigurationOptions> = defineAnnotation(
  'AutoConfiguration',
  { on: ['class'] },
  (given: unknown = {}) => {
    const options = (typeof given === 'string' ? { name: given } : given) as AutoConfigurationOptions;
    checkOptions('AutoConfiguration', options, OPTIONS);
    const { before, after, order = 0, servesWeb = false, ...component } = options;
    if ([...listOf(before), ...listOf(after)].some((each) => typeof each !== 'string' && typeof each !== 'function')) {
      throw new TypeError(
        'The before and after of @AutoConfiguration() take classes or export names. If two files import each other, use the name.',
      );
    }
    if (typeof order !== 'number' || Number.isNaN(order))
      throw new TypeError('The order of @AutoConfiguration() is a number.');
    return {
      attributes: { before: listOf(before), after: listOf(after), order, servesWeb },
      decorators: [
        Configuration(component) as Decorator,
        ...(isRepacked ? [((type: Class) => void packed.push(type)) as Decorator] : []),
      ],
    };
  },
);

export interface Placement {
  readonly before: readonly (Class | string)[];
  readonly after: readonly (Class | string)[];
  readonly order: number;
  readonly servesWeb: boolean;
}

export function placementOf(type: Class): Placement {
  const annotation = declarationOf(type)?.annotations.find(({ name }) => name === 'AutoConfiguration');
  return (annotation?.attributes as Placement | undefined) ?? { before: [], after: [], order: 0, servesWeb: false };
}
