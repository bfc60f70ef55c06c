import {
  type Class,
  ComponentScan,
  Configuration,
  type Decorator,
  defineAnnotation,
  type Stereotype,
} from '@vernal/core';
import { checkOptions, COMPONENT_OPTIONS, declarationOf } from '@vernal/core/internal';
import { listOf, type OneOrMany } from '../conditions/conditional-on.js';

/** The options of `@Application`. */
export interface ApplicationOptions {
  /** Auto-configurations to leave out, by class or export name. */
  readonly exclude?: OneOrMany<Class | string>;
}

const OPTIONS = new Set(['exclude', ...COMPONENT_OPTIONS]);

/** A `@Configuration` that scans its own folder. */
export const Application: Stereotype<ApplicationOptions> = defineAnnotation(
  'Application',
  { on: ['class'] },
  (given: unknown = {}) => {
    const options = (typeof given === 'string' ? { name: given } : given) as ApplicationOptions;
    checkOptions('Application', options, OPTIONS);
    const { exclude, ...component } = options;
    if (listOf(exclude).some((each) => typeof each !== 'string' && typeof each !== 'function')) {
      throw new TypeError('The exclude of @Application() takes classes or export names.');
    }
    return {
      attributes: { exclude: listOf(exclude) },
      decorators: [Configuration(component) as Decorator, ComponentScan()],
    };
  },
);

export function exclusionsOf(application: Class): (Class | string)[] {
  return (
    declarationOf(application)?.annotations.flatMap(({ name, attributes }) =>
      name === 'Application' ? attributes.exclude : [],
    ) ?? []
  );
}
