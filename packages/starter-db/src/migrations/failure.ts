import { VernalError } from '@vernal/core';
import { lineAt } from '../scripts/script.js';
import type { Steps } from '../scripts/steps.js';
import { StepError } from '../sessions/subject.js';

const NEEDS_NO_TRANSACTION = /(inside|within) a transaction|unsafe use of new value|invalid transaction termination/i;

/** The error of a script that has failed. `remains` says what it has left behind. */
export function failureOf(kind: 'migration' | 'script', steps: Steps, error: Error, remains?: string): VernalError {
  const { location, text, isUnwrapped } = steps;
  const start = error instanceof StepError ? error.start : undefined;
  // PostgreSQL says how many characters into the statement the error lies.
  const position = Number((error.cause as { position?: string } | undefined)?.position);
  const place = position > 0 ? `${location}:${lineAt(text, (start ?? 0) + position - 1)}` : location;
  const details = [
    start !== undefined && !(position > 0) && `The statement begins at ${location}:${lineAt(text, start)}.`,
    remains,
    isUnwrapped && 'Its own BEGIN and COMMIT were left out, since the whole file is one transaction.',
  ];
  const isMisplaced = kind === 'migration' && !steps.isOutside && NEEDS_NO_TRANSACTION.test(error.message);
  return new VernalError({
    description: `The ${kind} ${place} failed: ${error.message}`,
    details: details.filter((detail) => typeof detail === 'string'),
    action: isMisplaced ? 'Begin the file with the line -- vernal:no-transaction' : 'Fix the file and start again.',
  });
}
