import { VernalError } from '../problems/problem.js';

export const MAX_KEY_DEPTH = 100;
export const MAX_KEY_LENGTH = 10_000;
/** In one file or other source. A section counts as a key too. */
export const MAX_KEYS = 200_000;
export const MAX_LINES = 1_000_000;
/** In one file. Each look-up asks every document. */
export const MAX_DOCUMENTS = 1000;

export function pastLimit(origin: string, what: string): VernalError {
  return new VernalError({
    description: `${origin} ${what}.`,
    action: 'Keep so much data in a file that your own code reads, and not in the configuration.',
  });
}

export const tooManyKeys = (origin: string): VernalError =>
  pastLimit(origin, `has more keys than the limit of ${MAX_KEYS}`);

export const tooManyDocuments = (origin: string): VernalError =>
  pastLimit(origin, `has more documents than the limit of ${MAX_DOCUMENTS}`);

/** Throws where a parser would need more time and memory than the refusal is worth. */
export function checkLines(text: string, name: string): void {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
    if (++lines > MAX_LINES)
      throw pastLimit(name, `has more keys or lines than the limits of ${MAX_KEYS} and ${MAX_LINES}`);
}
