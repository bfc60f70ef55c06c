import { RedisConnection } from '@vernal/autoconfigure';
import type {
  AnnotatedMethod,
  AnnotationName,
  PlanCheckFunction,
  PlannedBean,
  PlanSectionFunction,
  PlanView,
  Problem,
} from '@vernal/core';
import { CacheManager } from './declarations/cache.js';
import { Cacheable, CacheEvict } from './declarations/decorators.js';
import { CacheProperties, limitsOf, looseName, PREFIX, SETTINGS } from './declarations/properties.js';

interface Use extends AnnotatedMethod {
  readonly cache: string;
  readonly hasKey: boolean;
  readonly parameters: number;
}

const usesOf = (plan: PlanView, annotation: AnnotationName): Use[] =>
  plan.annotatedMethods(annotation).flatMap((each) =>
    each.metadata.getAllAnnotationAttributes(annotation).map(({ cache, key, all }) => ({
      ...each,
      cache,
      hasKey: Boolean(key ?? all),
      parameters: each.metadata.declaringClass!.prototype[each.method]?.length ?? 0,
    })),
  );

/** Wrong properties are reported where they are bound. */
function propertiesIn({ environment }: PlanView): CacheProperties | undefined {
  try {
    return environment.bind(PREFIX, SETTINGS);
  } catch {
    return undefined;
  }
}

/** The class that a method is declared to return, where the compiler has recorded one that is no promise. */
function plainResultOf({ metadata: { declaringClass }, method }: Use): string | undefined {
  const type: any = (Reflect as any).getMetadata('design:returntype', declaringClass!.prototype, method);
  return typeof type === 'function' && type !== Object && !('then' in Object(type.prototype)) ? type.name : undefined;
}

export function checkCaches(plan: PlanView): ReturnType<PlanCheckFunction> {
  const [reads, evictions, properties] = [usesOf(plan, Cacheable), usesOf(plan, CacheEvict), propertiesIn(plan)];
  const where = ({ bean, method }: Use): string => plan.describeBean(bean, method);
  const problems: (Problem & { isWarning?: boolean })[] = reads.filter(plainResultOf).map((use) => ({
    description: `${where(use)} is @Cacheable, but returns ${plainResultOf(use)} and not a promise.`,
    action: 'Make it async, since a cache may have to be asked over the network.',
  }));
  for (const use of reads.filter(
    ({ metadata, parameters }) => metadata.isAnnotated('RequestMapping') && parameters > 1,
  ))
    problems.push({
      description: `${where(use)} is @Cacheable and takes the reply, whose status and headers a hit would lose.`,
      action: 'Cache a method that it calls instead.',
    });
  for (const use of evictions.filter(({ hasKey, parameters }) => !hasKey && parameters > 0)) {
    const filling = reads.filter(({ cache }) => cache === use.cache);
    if (filling.length > 0 && filling.every(({ hasKey, parameters }) => (hasKey ? 1 : parameters) < use.parameters))
      problems.push({
        description: `${where(use)} evicts by all its arguments, which are no key of the cache ${use.cache}.`,
        action: 'Give @CacheEvict a key, such as { key: (id) => id }, or { all: true }.',
        isWarning: true,
      });
  }
  if (properties?.type === 'redis' && !plan.injected(RedisConnection))
    problems.push({
      description: `${PREFIX}.type (${plan.environment.originOf(`${PREFIX}.type`)}) is redis, but no Redis is configured.`,
      action: 'Set vernal.redis.url, and run npm install ioredis',
    });

  // A bean that is given the manager may use any name.
  const isByHand = (bean: PlannedBean): boolean =>
    bean.dependencies.some(({ types }) => types.includes(CacheManager)) &&
    ![...reads, ...evictions].some((use) => use.bean === bean);
  if (plan.beans.some(isByHand)) return problems;
  const names = new Set(reads.map(({ cache }) => cache));
  const strays = [
    ...evictions
      .filter(({ cache }) => !names.has(cache))
      .map((use) => `${where(use)} evicts from the cache ${use.cache}`),
    ...Object.keys(properties?.caches ?? {})
      .filter((name) => ![...names].map(looseName).includes(looseName(name)))
      .map((name) => `${PREFIX}.caches sets limits for the cache ${name}`),
  ];
  const action = `Check its name. The caches are: ${[...names].join(', ') || 'none'}.`;
  return [
    ...problems,
    ...(names.size > 0 ? strays : []).map((stray) => ({
      description: `${stray}, which no @Cacheable method fills.`,
      action,
      isWarning: true,
    })),
  ];
}

export function describeCaches(plan: PlanView): ReturnType<PlanSectionFunction> {
  const [reads, evictions, properties] = [usesOf(plan, Cacheable), usesOf(plan, CacheEvict), propertiesIn(plan)];
  if (!properties) return [];
  return Array.from(new Set([...reads, ...evictions].map(({ cache }) => cache)), (name) => {
    const { ttl, maxSize } = limitsOf(name, properties);
    const methods = (uses: Use[]): string =>
      uses
        .filter(({ cache }) => cache === name)
        .map(({ bean, method }) => plan.describeBean(bean, method))
        .join(', ');
    const store = properties.type ?? (plan.injected(RedisConnection) ? 'redis' : 'memory');
    return {
      Cache: name,
      Store: store,
      TTL: `${ttl / 1000} s`,
      Entries: maxSize,
      'Filled by': methods(reads),
      'Evicted by': methods(evictions),
    };
  });
}
