import type { BeanDefinition, BeanQuery } from '../conditions/condition.js';
import { annotationName } from '../metadata/annotated.js';
import { type Declaration, NONE } from '../metadata/declaration.js';
import { annotationNamesIn } from '../metadata/inheritance.js';
import { isToken, type Token } from '../tokens/token.js';

export interface Indexed extends BeanDefinition {
  readonly declaration: Declaration;
  readonly aliases: readonly string[];
}

type Facet = 'type' | 'typeName' | 'name' | 'annotation' | 'qualifier' | 'injectable' | 'declaration';

const KEYS: Readonly<Record<Facet, (bean: Indexed) => readonly unknown[]>> = {
  type: ({ types }) => types,
  injectable: (bean) => (isInjectedByType(bean) ? bean.types : NONE),
  typeName: ({ types }) => [...new Set(types.map(({ name }) => name))],
  declaration: ({ declaration }) => [declaration],
  name: ({ name, aliases }) => [...new Set([name, ...aliases])],
  qualifier: qualifiersOf,
  annotation: ({ declaration, types: [type] }) => [
    ...new Set([
      ...declaration.annotations.map(({ name }) => name),
      ...(typeof type === 'function' ? annotationNamesIn(type) : NONE),
    ]),
  ],
};

function qualifiersOf({ name, aliases, declaration }: Indexed): string[] {
  return [...new Set([name, ...aliases, ...(declaration.qualifiers ?? NONE)])];
}

function isInjectedByType({ declaration: { bean } }: Indexed): boolean {
  return bean?.autowireCandidate !== false && bean?.defaultCandidate !== false;
}

export function facetOf(query: BeanQuery): [Facet, unknown] {
  const { type, typeName, name, annotation } = query;
  if ([type, typeName, name, annotation].filter((each) => each !== undefined).length !== 1) {
    throw new TypeError('a bean query takes exactly one of type, typeName, name and annotation');
  }
  if (type !== undefined) return ['type', type];
  if (typeName !== undefined) return ['typeName', typeName];
  return name === undefined ? ['annotation', annotationName(annotation!)] : ['name', name];
}

/** Finds beans in constant time. A table is built for a facet only when something first asks by it. */
export class BeanIndex<T extends Indexed> {
  readonly #tables = new Map<Facet, Map<unknown, T[]>>();

  /** Few applications keep a bean from injection, and until one does, this is the table of types. */
  #injectable: Map<unknown, T[]> | undefined;

  constructor(readonly beans: T[] = []) {}

  add(bean: T): void {
    this.beans.push(bean);
    if (this.#tables.size > 0) this.#addToTables(bean);
  }

  #addToTables(bean: T): void {
    for (const [facet, table] of this.#tables) insert(table, KEYS[facet], bean);
    if (!isInjectedByType(bean)) this.#injectable = this.#table('injectable');
  }

  remove(bean: T): void {
    this.beans.splice(this.beans.indexOf(bean), 1);
    for (const [facet, table] of this.#tables) {
      for (const key of KEYS[facet](bean)) table.get(key)!.splice(table.get(key)!.indexOf(bean), 1);
    }
  }

  by(facet: Facet, key: unknown): readonly T[] {
    return this.#table(facet).get(key) ?? NONE;
  }

  #table(facet: Facet): Map<unknown, T[]> {
    let table = this.#tables.get(facet);
    if (table) return table;
    this.#tables.set(facet, (table = new Map()));
    for (let at = 0, keysOf = KEYS[facet]; at < this.beans.length; at++) insert(table, keysOf, this.beans[at]!);
    return table;
  }

  find(query: BeanQuery): readonly T[] {
    const [facet, key] = facetOf(query);
    const keyed = facet === 'type' ? this.injectable(key) : this.by(facet, key);
    const found = facet === 'type' || facet === 'name' ? keyed : keyed.filter(isInjectedByType);
    const { ignored } = query;
    if (!ignored?.length) return found;
    const isIgnored = (type: Token): boolean =>
      ignored.some((each) => (isToken(each) ? each === type : each === type.name));
    return found.filter(({ types }) => !types.some(isIgnored));
  }

  /** The beans that may be injected for a type and carry all the qualifiers. */
  injectable(type: unknown, qualifiers?: readonly string[]): readonly T[] {
    if (qualifiers?.length) return this.#qualified(type as Token, qualifiers);
    const table = (this.#injectable ??= this.#table(this.beans.every(isInjectedByType) ? 'type' : 'injectable'));
    return table.get(type) ?? NONE;
  }

  #qualified(type: Token, qualifiers: readonly string[]): readonly T[] {
    return this.by('qualifier', qualifiers[0]).filter(
      (bean) =>
        bean.types.includes(type) &&
        bean.declaration.bean?.autowireCandidate !== false &&
        qualifiers.every((each) => qualifiersOf(bean).includes(each)),
    );
  }
}

function insert<T>(table: Map<unknown, T[]>, keysOf: (bean: T) => readonly unknown[], bean: T): void {
  const keys = keysOf(bean);
  for (let index = 0; index < keys.length; index++) {
    const list = table.get(keys[index]);
    if (list === undefined) table.set(keys[index], [bean]);
    else list.push(bean);
  }
}

/** Narrows several matches: to the primary ones, else to those that are not fallbacks. One left means a choice. */
export function preferred<T extends Indexed>(matches: readonly T[]): readonly T[] {
  if (matches.length < 2) return matches;
  const primary = matches.filter(({ declaration }) => declaration.primary);
  if (primary.length > 0) return primary;
  const regular = matches.filter(({ declaration }) => !declaration.fallback);
  return regular.length > 0 ? regular : matches;
}
