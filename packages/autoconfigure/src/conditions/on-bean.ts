import type {
  AnnotatedMetadata,
  AnnotationName,
  BeanDefinition,
  BeanQuery,
  BeanRegistry,
  Condition,
  Decorator,
  Token,
} from '@vernal/core';
import { VernalError } from '@vernal/core';
import { checkOptions, isToken } from '@vernal/core/internal';
import { conditionalOn, listOf, type OneOrMany } from './conditional-on.js';

/** Which contexts to look in. */
export type SearchStrategy = 'all' | 'current' | 'ancestors';

/** The beans that `@ConditionalOnBean` asks about. With none named, it is the annotated bean's own type. */
export interface BeanConditionOptions {
  readonly type?: OneOrMany<Token>;
  /** Spring's name for `type`. */
  readonly value?: OneOrMany<Token>;
  /** The name of a class or token, for one that cannot be imported. */
  readonly typeName?: OneOrMany<string>;
  readonly name?: OneOrMany<string>;
  /** A decorator on the bean's class or method. */
  readonly annotation?: OneOrMany<AnnotationName>;
  readonly search?: SearchStrategy;
}

/** The options of `@ConditionalOnMissingBean`. */
export interface MissingBeanOptions extends BeanConditionOptions {
  /** Beans of these types, or type names, do not count. */
  readonly ignored?: OneOrMany<Token | string>;
  /** Spring's name for `ignored`. */
  readonly ignoredType?: OneOrMany<Token | string>;
}

/** The two call forms of a bean condition. */
export interface BeanConditional<Options> {
  (...types: Token[]): Decorator;
  (options: Options): Decorator;
}

const NAMING = ['type', 'typeName', 'name', 'annotation'] as const;
const MOST_NAMED = 5;

/** Holds if there is a bean for every type, name and annotation, wherever and whenever it is declared. */
export const ConditionalOnBean: BeanConditional<BeanConditionOptions> = conditionalOn(
  'Bean',
  (...args: unknown[]) =>
    beanCondition('Bean', args, 'presence', (found) => {
      const unmet = found.filter(({ beans }) => beans.length === 0).map(({ query }) => query);
      const absent = unmet.map(describeQuery);
      if (absent.length === 0) return { match: true, ...describeFound(found) };
      return {
        match: false,
        message: `there is no bean ${absent.join(', and none ')}`,
        action: `Define a bean ${absent.join(' and one ')}`,
        missing: unmet.flatMap(({ type }) => type ?? []),
      };
    }),
  true,
);

/** Holds if there is no bean for any of the types, names and annotations, wherever and whenever it is declared. */
export const ConditionalOnMissingBean: BeanConditional<MissingBeanOptions> = conditionalOn(
  'MissingBean',
  (...args: unknown[]) =>
    beanCondition('MissingBean', args, 'absence', (found) => {
      const present = found.filter(({ beans }) => beans.length > 0);
      if (present.length > 0) return { match: false, ...describeFound(present) };
      const asked = found.map(({ query }) => describeQuery(query));
      return {
        match: true,
        message: `there is no other bean ${asked.join(' or ')}`,
        action: `Define a bean ${asked.join(' or ')}`,
      };
    }),
  true,
);

/** Holds if injection by the type would pick exactly one bean. */
export const ConditionalOnSingleCandidate: (
  type?: Token | (Pick<BeanConditionOptions, 'search'> & { readonly type?: Token; readonly value?: Token }),
) => Decorator = conditionalOn(
  'SingleCandidate',
  (...args: unknown[]) =>
    beanCondition('SingleCandidate', args, undefined, ([first], registries) => {
      const { query, beans } = first!;
      const type = query.type!;
      const chosen = registries.find((registry) => registry.find(query).length > 0)?.findInjected(type);
      if (chosen) return { match: true, ...describeFound([{ query, beans: [chosen] }]) };
      if (beans.length === 0)
        return {
          match: false,
          message: `there is no bean of type ${type.name}`,
          action: `Define a bean of type ${type.name}`,
          missing: [type],
        };
      const found = describeFound([{ query, beans }]);
      return {
        ...found,
        match: false,
        message: `${found.message}, and no single one is primary`,
        action: `Mark one ${type.name} @Primary`,
      };
    }),
  true,
);

interface Found {
  readonly query: BeanQuery;
  readonly beans: readonly BeanDefinition[];
}

function beanCondition(
  what: string,
  args: readonly unknown[],
  expects: 'presence' | 'absence' | undefined,
  judge: (found: Found[], registries: BeanRegistry[]) => ReturnType<Condition['matches']>,
): Condition & { attributes: object } {
  const options = optionsOf(what, args);
  const { search = 'all' } = options;
  const ignored = listOf(options.ignored);
  const named = NAMING.flatMap((facet) =>
    listOf<unknown>(options[facet]).map((each): BeanQuery => ({ [facet]: each, ignored })),
  );
  const queriesFor = (metadata: AnnotatedMetadata): BeanQuery[] =>
    named.length > 0 ? named : [{ type: ownType(what, metadata), ignored }];
  return {
    attributes: options,
    // A parent context's beans are all decided already.
    asksAbout: (_, metadata) =>
      search === 'ancestors' ? [] : queriesFor(metadata).map((query) => ({ ...query, expects })),
    matches({ registry }, metadata) {
      const registries = [registry];
      for (const { parent } of registries) if (parent && search !== 'current') registries.push(parent);
      if (search === 'ancestors') registries.shift();
      const find = (query: BeanQuery): readonly BeanDefinition[] =>
        registries.length === 1 ? registries[0]!.find(query) : registries.flatMap((each) => each.find(query));
      return judge(
        queriesFor(metadata).map((query) => ({ query, beans: find(query) })),
        registries,
      );
    },
  };
}

function optionsOf(what: string, args: readonly unknown[]): MissingBeanOptions {
  const name = `ConditionalOn${what}`;
  const isOptions =
    args.length === 1 &&
    typeof args[0] === 'object' &&
    args[0] !== null &&
    !isToken(args[0]) &&
    !Array.isArray(args[0]);
  const given = (isOptions ? args[0] : { type: args.flat() }) as MissingBeanOptions;
  const known =
    what === 'SingleCandidate' ? ['type'] : what === 'Bean' ? NAMING : [...NAMING, 'ignored', 'ignoredType'];
  checkOptions(name, given, new Set([...known, 'value', 'search']));
  const { value, ignoredType, ...options } = given as {
    -readonly [K in keyof MissingBeanOptions]: MissingBeanOptions[K];
  };
  if ('value' in given) options.type = [...listOf(options.type), value!].flat();
  if (ignoredType) options.ignored = [...listOf(options.ignored), ...listOf(ignoredType)];
  if ('type' in options && ![options.type].flat().every(isToken)) {
    const hint = [options.type].flat().includes(undefined)
      ? 'It got undefined: two files may import each other.'
      : "For the name of a class, write { typeName: '…' }. For the name of a bean, write { name: '…' }.";
    throw new TypeError(`@${name}() takes classes and tokens. ${hint}`);
  }
  if (what === 'SingleCandidate' && listOf(options.type).length > 1) throw new TypeError(`@${name}() takes one type.`);
  if (!['all', 'current', 'ancestors'].includes(options.search ?? 'all'))
    throw new TypeError(`The search of @${name}() is all, current or ancestors.`);
  return options;
}

function ownType(what: string, { beanType }: AnnotatedMetadata): Token {
  if (beanType) return beanType;
  throw new VernalError({
    description: `@ConditionalOn${what}() asks about the bean's own type, but the method does not state its type.`,
    action: 'State it, as in @Bean({ type: Mailer }).',
  });
}

function describeQuery({ type, typeName, name, annotation }: BeanQuery): string {
  if (annotation !== undefined) return `with @${typeof annotation === 'string' ? annotation : annotation.name}`;
  return name === undefined ? `of type ${type?.name ?? typeName}` : `named ${name}`;
}

function describeFound(found: readonly Found[]): { message: string; beans: string[]; action: string } {
  const shown = found.flatMap(({ beans }) => beans.slice(0, MOST_NAMED));
  const parts = found.map(({ query, beans }) => {
    const names = beans.slice(0, MOST_NAMED).map(({ name, label }) => `${name} (${label})`);
    const rest = beans.length > MOST_NAMED ? ` and ${beans.length - MOST_NAMED} more` : '';
    return `${beans.length === 1 ? 'is a bean' : `are ${beans.length} beans`} ${describeQuery(query)}: ${names.join(', ')}${rest}`;
  });
  return {
    message: `there ${parts.join('; there ')}`,
    beans: shown.map(({ name }) => name),
    action: `Remove ${shown.map(({ label }) => label).join(' and ')}`,
  };
}
