import type { BeanDefinition, BeanQuery } from '../conditions/condition.js';
import { annotationName } from '../metadata/annotated.js';
import { type Declaration, declarationOf } from '../metadata/declaration.js';
import { isToken, type Token } from '../tokens/token.js';
import { NONE } from './candidate.js';

export interface Indexed extends BeanDefinition {
  readonly declaration: Declaration;
}

type Facet = 'type' | 'typeName' | 'name' | 'annotation' | 'qualifier';

const KEYS: Readonly<Record<Facet, (bean: Indexed) => Iterable<unknown>>> = {
  type: ({ types }) => types,
  typeName: ({ types }) => new Set(types.map(({ name }) => name)),
  name: ({ name }) => [name],
  qualifier: ({ name, declaration }) => new Set([name, ...(declaration.qualifiers ?? [])]),
  annotation: ({ declaration, types: [type] }) => {
    const onType = typeof type === 'function' ? declarationOf(type)?.annotations : undefined;
    return new Set([...declaration.annotations, ...(onType ?? [])].map(({ name }) => name));
  },
};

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

  constructor(readonly beans: T[] = []) {}

  add(bean: T): void {
    this.beans.push(bean);
    if (this.#tables.size > 0) for (const [facet, table] of this.#tables) insert(table, KEYS[facet](bean), bean);
  }

  remove(bean: T): void {
    this.beans.splice(this.beans.indexOf(bean), 1);
    for (const [facet, table] of this.#tables) {
      for (const key of KEYS[facet](bean)) table.get(key)!.splice(table.get(key)!.indexOf(bean), 1);
    }
  }

  by(facet: Facet, key: unknown): readonly T[] {
    let table = this.#tables.get(facet);
    if (table === undefined) {
      this.#tables.set(facet, (table = new Map()));
      for (const bean of this.beans) insert(table, KEYS[facet](bean), bean);
    }
    return table.get(key) ?? NONE;
  }

  find(query: BeanQuery): readonly T[] {
    const found = this.by(...facetOf(query));
    const { ignored } = query;
    if (!ignored?.length) return found;
    const isIgnored = (type: Token): boolean =>
      ignored.some((each) => (isToken(each) ? each === type : each === type.name));
    return found.filter(({ types }) => !types.some(isIgnored));
  }

  /** The beans of a type that carry all the qualifiers. */
  matching(type: Token, qualifiers: readonly string[] | undefined): readonly T[] {
    if (!qualifiers?.length) return this.by('type', type);
    const carries = (bean: T, qualifier: string): boolean =>
      bean.name === qualifier || bean.declaration.qualifiers?.includes(qualifier) === true;
    return this.by('qualifier', qualifiers[0]).filter(
      (bean) => bean.types.includes(type) && qualifiers.every((each) => carries(bean, each)),
    );
  }
}

function insert<T>(table: Map<unknown, T[]>, keys: Iterable<unknown>, bean: T): void {
  for (const key of keys) {
    const list = table.get(key);
    if (list === undefined) table.set(key, [bean]);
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
