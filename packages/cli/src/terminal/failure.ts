import type { Problem } from '@vernal/core';
import { distance } from 'fastest-levenshtein';

/** Ends the command with its message alone. */
export class Failure extends Error {
  readonly status: number = 1;
}

/** The command line itself is wrong. */
export class UsageError extends Failure {
  override readonly status = 2;
}

export function describeProblems(problems: readonly Problem[], subject = 'The application'): string {
  const heading = `${subject} cannot start: ${problems.length} problem${problems.length === 1 ? '' : 's'}.`;
  const each = problems.map(
    ({ description, details = [], action }) => `${[description, ...details].join('\n  ')}\n\n${action}`,
  );
  return [heading, ...each].join('\n\n');
}

/** The few names that are close to the typed one, or contain it. */
function similarTo(typed: string, names: Iterable<string>): string[] {
  const text = typed.toLowerCase();
  const most = Math.max(2, Math.floor(text.length / 3));
  return [...new Set(names)]
    .map((name) => ({ name, edits: distance(text, name.toLowerCase()) }))
    .filter(({ name, edits }) => edits <= most || (text.length > 2 && name.toLowerCase().includes(text)))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, 5)
    .map(({ name }) => name);
}

/** ` Did you mean a or b?`, or nothing. */
export function suggest(typed: string, names: Iterable<string>): string {
  const found = similarTo(typed, names);
  return found.length > 0 ? ` Did you mean ${found.join(' or ')}?` : '';
}

/** A misspelt profile changes nothing, and so would pass every check. */
export function warnOfUnmentioned(given: readonly string[], mentioned: readonly string[]): void {
  const known = ['default', ...mentioned];
  for (const profile of given.flatMap((each) => each.split(',')).filter((each) => !known.includes(each)))
    console.error(`Warning: the application does not mention the profile ${profile}.${suggest(profile, known)}`);
}
