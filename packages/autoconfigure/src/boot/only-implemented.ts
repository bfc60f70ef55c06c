import type { PlanView } from '@vernal/core';
import { modulesOf, sourceTextsOf, tokensOf } from '@vernal/core/internal';

const EXTENSION_POINTS = [
  'ApplicationRunner',
  'Authenticator',
  'BeanPostProcessor',
  'ExceptionHandler',
  'FastifyPlugin',
  'HealthIndicator',
  'Lifecycle',
  'RouteCustomizer',
];

/**
 * Warns of each bean that `implements` a type which Vernal looks beans up by. The word leaves no trace in the built
 * code, so only the source can tell. A class that no scan has met is looked for in `nearby` files, where those are given.
 */
export function onlyImplemented(plan: PlanView, nearby?: readonly string[]): string[] {
  const classes = plan.beans.filter(
    ({ type, declaringClass, metadata }) => type && type === declaringClass && !metadata.methodName,
  );
  const defaults = plan.beans
    .filter(({ metadata }) => metadata.methodName)
    .flatMap(({ types }) => types.map(({ name }) => name));
  const lookedUp = new Set([...EXTENSION_POINTS, ...defaults]);
  const read = new Map<string, Map<string, string[]>>();
  return classes.flatMap((bean) => {
    const implemented = modulesOf(bean.declaringClass!, nearby).flatMap((file) => {
      if (!read.has(file)) read.set(file, new Map(sourceTextsOf(file).flatMap(implementsIn)));
      return read.get(file)!.get(bean.label) ?? [];
    });
    return [...new Set(implemented)]
      .filter((name) => lookedUp.has(name) && !bean.types.some((type) => type.name === name))
      .map(
        (name) =>
          `${plan.describeBean(bean)} implements ${name}, which does not make it a bean of that type. Extend ${name}, or list it in provides.`,
      );
  });
}

/** Each class of a TypeScript source, with the names after its `implements`. */
function implementsIn(source: string): [string, string[]][] {
  const tokens = source.includes('implements') ? tokensOf(source) : [];
  return tokens.flatMap((token, at): [string, string[]][] => {
    if (token !== 'class') return [];
    const heading: string[] = [];
    for (let [next, depth] = [at + 1, 0]; next < tokens.length && (depth > 0 || tokens[next] !== '{'); next++) {
      if (/^[<(]$/.test(tokens[next]!)) depth++;
      else if (/^[>)]$/.test(tokens[next]!) && tokens[next - 1] !== '=') depth--;
      else if (depth === 0) heading.push(tokens[next]!);
    }
    return heading.includes('implements') ? [[heading[0]!, heading.slice(heading.indexOf('implements') + 1)]] : [];
  });
}
