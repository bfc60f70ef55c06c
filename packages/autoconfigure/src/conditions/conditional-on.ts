import { type Condition, Conditional, type Decorator, defineAnnotation } from '@vernal/core';

/** Defines `@ConditionalOn<what>`. Like Spring's, its condition is called `On<what>Condition` in the report. */
export function conditionalOn<Args extends unknown[]>(
  what: string,
  define: (...args: Args) => Condition & { readonly attributes: object },
  takesClass = false,
): (...args: Args) => Decorator {
  return defineAnnotation(`ConditionalOn${what}`, { on: ['class', 'method'], takesClass }, (...args: Args) => {
    const { attributes, ...condition } = define(...args);
    return { attributes, decorators: [Conditional({ ...condition, name: `On${what}Condition` })] };
  });
}

export type OneOrMany<T> = T | readonly T[];

export function listOf<T>(given: OneOrMany<T> | undefined): T[] {
  return given === undefined ? [] : ([given].flat() as T[]);
}

export function requireTexts(what: string, given: readonly unknown[], example: string): string[] {
  const texts = given.flat();
  if (texts.length > 0 && texts.every((text) => typeof text === 'string' && text.trim() !== ''))
    return texts as string[];
  throw new TypeError(`@ConditionalOn${what}() takes one or more texts, such as '${example}'.`);
}
