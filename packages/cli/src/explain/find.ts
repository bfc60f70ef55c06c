import type { CandidateDescription, PlanDescription } from '@vernal/core';

function namesOf({ name, aliases = [], label, types }: CandidateDescription): string[] {
  return [name, ...aliases, label, ...types];
}

export function allNames({ candidates, properties }: PlanDescription): string[] {
  return [...candidates.flatMap(namesOf), ...properties.map(({ key }) => key)];
}

/** The positions of the candidates that a bean name, class, type or `Class#method` means, present ones first. */
export function findCandidates({ candidates }: PlanDescription, typed: string): number[] {
  const matching = (fold: (name: string) => string): number[] =>
    candidates.flatMap((each, position) => {
      // A module that was never imported has no known types, but its text shows what it deals with.
      const names = [...namesOf(each), ...(each.mentions ?? [])];
      return names.some((name) => fold(name) === fold(typed)) ? position : [];
    });
  const exact = matching((name) => name);
  const found = exact.length > 0 ? exact : matching((name) => name.toLowerCase());
  return found.sort((a, b) => Number(candidates[b]!.isPresent) - Number(candidates[a]!.isPresent));
}
