import type { BeanRegistry } from '../conditions/condition.js';
import type { Token } from '../tokens/token.js';
import { BeanIndex, preferred } from './bean-index.js';
import { type Candidate, NONE } from './candidate.js';
import { Blueprint, inOrder } from './planned-bean.js';
import { Registry } from './registry.js';

/** The planned beans of one context, and the rules for choosing among them and its parents'. */
export class Catalog {
  readonly depth: number;
  readonly index: BeanIndex<Blueprint> = new BeanIndex();
  readonly #byName = new Map<string, Blueprint>();
  readonly #repeats = new Map<string, number>();
  readonly #choices = new Map<readonly Blueprint[], { from: number; choice: readonly Blueprint[] }>();

  constructor(readonly parent: Catalog | undefined) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get beans(): readonly Blueprint[] {
    return this.index.beans;
  }

  get registry(): BeanRegistry {
    return new Registry(this.index, this.parent?.registry);
  }

  /** A name that is taken, or `reserved` for a bean that states it, gets a number: `mailer#2`. */
  add(candidate: Candidate, reserved?: ReadonlyMap<string, Candidate>): Blueprint {
    let { name } = candidate;
    if (this.#byName.has(name) || (reserved?.get(name) ?? candidate) !== candidate) {
      name += `#${this.#repeats.set(name, (this.#repeats.get(name) ?? 1) + 1).get(name)}`;
    }
    const bean = new Blueprint(candidate, name, this.index.beans.length, this.depth);
    this.#byName.set(name, bean);
    this.index.add(bean);
    return bean;
  }

  named(name: string): Blueprint | undefined {
    return this.#byName.get(name) ?? this.parent?.named(name);
  }

  /**
   * The best matches, from the nearest context that has any: one is a choice, several are an ambiguity.
   * A bean that wraps others of its own type is not offered to itself.
   */
  choose(type: Token, qualifiers?: readonly string[], consumer?: Blueprint): readonly Blueprint[] {
    const matches = this.index.matching(type, qualifiers);
    if (matches.length === 1 && matches[0] !== consumer) return matches;
    const others = consumer?.types.includes(type) ? matches.filter((bean) => bean !== consumer) : matches;
    if (others.length === 0) return this.parent?.choose(type, qualifiers) ?? NONE;
    if (others !== matches || qualifiers?.length) return preferred(others);
    if (this.#choices.get(matches)?.from !== matches.length)
      this.#choices.set(matches, { from: matches.length, choice: preferred(matches) });
    return this.#choices.get(matches)!.choice;
  }

  /** Every match by `@Order`, those of parent contexts too unless a name here hides them. */
  all(type: Token, qualifiers?: readonly string[], consumer?: Blueprint): Blueprint[] {
    const inherited = this.parent?.all(type, qualifiers).filter(({ name }) => !this.#byName.has(name)) ?? NONE;
    return inOrder([...this.index.matching(type, qualifiers).filter((bean) => bean !== consumer), ...inherited]);
  }
}
