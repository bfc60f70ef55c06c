import type { CandidateDescription, OutcomeDescription, PlanDescription } from '@vernal/core';

/** Another candidate. `position` is its place in the plan's list. */
export interface Reference extends Pick<CandidateDescription, 'name' | 'label' | 'place' | 'isPresent'> {
  readonly position: number;
}

/** All that the plan knows about why one candidate is there, or is not. */
export interface Explanation extends Reference, Pick<CandidateDescription, 'kind' | 'types' | 'scope' | 'traits'> {
  /** The conditions on the way to it, from the outermost importer to the candidate itself. */
  readonly chain: readonly (Reference & { readonly outcomes: readonly OutcomeDescription[] })[];
  readonly steppedAsideFor: readonly Reference[];
  /** The defaults that stepped aside for it. */
  readonly replaces: readonly Reference[];
  /** A configuration's bean methods. */
  readonly defines: readonly Reference[];
  readonly uses: readonly Reference[];
  readonly usedBy: readonly Reference[];
  /** What would turn the outcome round. */
  readonly changes: readonly string[];
}

const LONGEST_CHAIN = 100;

/** Reads a plan from the side of one candidate. It decides nothing anew. */
export class Explanations {
  readonly #candidates: readonly CandidateDescription[];
  readonly #beans = new Map<string, number>();
  readonly #users: number[][];
  readonly #methods: number[][];
  readonly #replaced: number[][];

  constructor({ candidates }: PlanDescription) {
    this.#candidates = candidates;
    this.#users = candidates.map(() => []);
    this.#methods = candidates.map(() => []);
    this.#replaced = candidates.map(() => []);
    for (const [position, { name, isPresent }] of candidates.entries()) if (isPresent) this.#beans.set(name, position);
    for (const [position, { dependencies, parents, kind, outcomes }] of candidates.entries()) {
      for (const used of dependencies) if (kind !== 'method' || used !== parents[0]) this.#users[used]!.push(position);
      if (kind === 'method') this.#methods[parents[0]!]?.push(position);
      for (const winner of this.#winnersOver(outcomes)) this.#replaced[winner]!.push(position);
    }
  }

  of(position: number): Explanation {
    const { kind, types, scope, traits, isPresent, dependencies, parents } = this.#candidates[position]!;
    const chain = this.#wayTo(position).map((step) => ({
      ...this.#refer(step),
      outcomes: this.#candidates[step]!.outcomes,
    }));
    const outcomes = chain.flatMap((step) => step.outcomes);
    const references = (positions: readonly number[]): Reference[] => positions.map((each) => this.#refer(each));
    return {
      ...this.#refer(position),
      kind,
      types,
      scope,
      traits,
      chain: chain.filter((step) => step.outcomes.length > 0),
      steppedAsideFor: references(this.#winnersOver(outcomes)),
      replaces: references(this.#replaced[position]!),
      defines: references(this.#methods[position]!),
      uses: references(dependencies.filter((used) => kind !== 'method' || used !== parents[0])),
      usedBy: references(this.#users[position]!),
      changes: [
        ...new Set(outcomes.flatMap(({ match, cure, action = cure }) => (match === isPresent && action) || [])),
      ].reverse(),
    };
  }

  #refer(position: number): Reference {
    const { name, label, place, isPresent } = this.#candidates[position]!;
    return { position, name, label, place, isPresent };
  }

  /** Of several importers, one that is present tells why the candidate had its turn. */
  #wayTo(position: number): number[] {
    const way = new Set([position]);
    for (const step of way) {
      const { parents } = this.#candidates[step]!;
      const parent = parents.find((each) => this.#candidates[each]!.isPresent) ?? parents[0];
      const isTakenAlong =
        parent !== undefined && (this.#candidates[parent]!.isPresent || !this.#candidates[step]!.isPresent);
      if (isTakenAlong && way.size < LONGEST_CHAIN) way.add(parent);
    }
    return [...way].reverse();
  }

  #winnersOver(outcomes: readonly OutcomeDescription[]): number[] {
    const lost = outcomes.filter(({ match, condition }) => !match && condition !== 'OnSingleCandidateCondition');
    return lost.flatMap(({ beans }) => beans).flatMap((name) => this.#beans.get(name) ?? []);
  }
}
