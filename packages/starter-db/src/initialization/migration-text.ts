// What migrations that were written for other tools have in them.
import { VernalError } from '@vernal/core';

const DOWN_HALF = /^[ \t]*--[ \t]*(migrate:down\b.*|\+(goose|migrate) down\b.*|down( migration)?[ \t]*)$/im;
const BEGIN = /^[ \t]*(begin|start)([ \t]+(transaction|work))?[ \t]*;/im;
const COMMIT = /^[ \t]*(commit([ \t]+(transaction|work))?|end[ \t]+(transaction|work))[ \t]*(;|$)/gim;
const NO_STATEMENT = /--.*|\/\*(?!!)[^]*?\*\/|^pragma foreign_keys\b.*/gim;

const isBlank = (text: string): boolean => text.replace(NO_STATEMENT, '').trim() === '';

/** The half that undoes a migration would run right after it. */
export function refuseDownHalf(location: string, text: string): void {
  const marker = DOWN_HALF.exec(text);
  if (marker === null || isBlank(text.slice(marker.index))) return;
  throw new VernalError({
    description: `${location}:${text.slice(0, marker.index).split('\n').length} begins the half that undoes the migration, and the whole file would run.`,
    action: 'Delete that half. Migrations only go forward.',
  });
}

/** Blanks a `BEGIN` and `COMMIT` around the whole text, which runs in a transaction already. Positions stay as they are. */
export function withoutOwnTransaction(text: string): string {
  const begin = BEGIN.exec(text);
  const commit = begin && [...text.matchAll(COMMIT)].at(-1);
  if (!begin || !commit) return text;
  const [before, after] = [text.slice(0, begin.index), text.slice(commit.index + commit[0].length)];
  if (!isBlank(before) || !isBlank(after)) return text;
  const inside = text.slice(begin.index + begin[0].length, commit.index);
  return before + ' '.repeat(begin[0].length) + inside + after;
}

export function commitsItself(text: string): boolean {
  return withoutOwnTransaction(text).search(COMMIT) >= 0;
}

export function hasDelimiter(text: string): boolean {
  return /^[ \t]*delimiter[ \t]+\S+[ \t]*$/im.test(text);
}
