import { BeanIndex, preferred } from '../candidates/bean-index.js';
import type { Candidate } from '../candidates/candidate.js';
import { Registry } from '../candidates/registry.js';
import type { BeanRegistry } from '../conditions/condition.js';
import { NONE } from '../metadata/declaration.js';
import type { Token } from '../tokens/token.js';
import { inOrder, WiredBean } from './wired-bean.js';

/** The planned beans of one context, and the rules for choosing among them and its parents'. */
export class Catalog {
  readonly depth: number;
  readonly index: BeanIndex<WiredBean> = new BeanIndex();
  /** Once the plan is made, no bean is added. */
  isComplete = false;
  readonly #byName = new Map<string, WiredBean>();
  readonly #repeats = new Map<string, number>();
  /** Many consumers may choose among the same many beans. */
  readonly #choices = new Map<readonly WiredBean[], { from: number; choice: readonly WiredBean[] }>();

  constructor(readonly parent: Catalog | undefined) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get beans(): readonly WiredBean[] {
    return this.index.beans;
  }

  get registry(): BeanRegistry {
    return new Registry(this.index, this.parent?.registry, (bean) => (bean as WiredBean).turn);
  }

  /** A name that is taken, or `reserved` for a bean that states it, gets a number: `mailer#2`. */
  add(candidate: Candidate, reserved?: ReadonlyMap<string, Candidate>): WiredBean {
    let { name } = candidate;
    if (this.#byName.has(name) || (reserved?.get(name) ?? candidate) !== candidate)
      name += `#${this.#repeats.set(name, (this.#repeats.get(name) ?? 1) + 1).get(name)}`;
    const bean = new WiredBean(candidate, name, this.index.beans.length, this.depth);
    this.#byName.set(name, bean);
    if (candidate.aliases.length > 0) for (const alias of candidate.aliases) this.#byName.set(alias, bean);
    this.index.add(bean);
    return bean;
  }

  /** The bean that a candidate has become. */
  of(candidate: Candidate): WiredBean | undefined {
    return this.index.by('declaration', candidate.declaration).find((bean) => bean.candidate === candidate);
  }

  named(name: string): WiredBean | undefined {
    return this.#byName.get(name) ?? this.parent?.named(name);
  }

  /**
   * The best matches for injection, from the nearest context that has any: one is a choice, several are an ambiguity.
   * A bean that wraps others of its own type is not offered to itself.
   */
  choose(type: Token, qualifiers?: readonly string[], consumer?: WiredBean): readonly WiredBean[] {
    const matches = this.index.injectable(type, qualifiers);
    return matches.length === 1 && matches[0] !== consumer
      ? matches
      : this.#narrow(matches, type, qualifiers, consumer);
  }

  #narrow(
    matches: readonly WiredBean[],
    type: Token,
    qualifiers?: readonly string[],
    consumer?: WiredBean,
  ): readonly WiredBean[] {
    const others = consumer?.types.includes(type) ? matches.filter((bean) => bean !== consumer) : matches;
    if (others.length === 0) return this.parent?.choose(type, qualifiers) ?? NONE;
    if (others.length === 1 || others !== matches || qualifiers?.length) return preferred(others);
    if (this.#choices.get(matches)?.from !== matches.length)
      this.#choices.set(matches, { from: matches.length, choice: preferred(matches) });
    return this.#choices.get(matches)!.choice;
  }

  /** What `getBean` gives: as `choose`, or else a bean that is kept from injection. */
  lookUp(type: Token): readonly WiredBean[] {
    const chosen = this.choose(type);
    return chosen.length > 0 ? chosen : preferred(this.ofType(type));
  }

  /** Every match for injection. */
  all(type: Token, qualifiers?: readonly string[], consumer?: WiredBean): WiredBean[] {
    return this.#withInherited((index) => index.injectable(type, qualifiers)).filter((bean) => bean !== consumer);
  }

  /** Every bean of a type, whether or not it can be injected by it. */
  ofType(type: Token): WiredBean[] {
    return this.#withInherited((index) => index.by('type', type));
  }

  /** By `@Order`, with those of parent contexts unless a name here hides them. */
  #withInherited(pick: (index: BeanIndex<WiredBean>) => readonly WiredBean[]): WiredBean[] {
    const inherited = this.parent
      ? this.parent.#withInherited(pick).filter(({ name }) => !this.#byName.has(name))
      : NONE;
    return inOrder([...pick(this.index), ...inherited]);
  }
}
