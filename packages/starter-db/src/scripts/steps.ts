import type { Engine } from '../engines/engine.js';
import { controlOf, splitScript, type Statement } from '../engines/statements.js';
import type { Migration } from './folder.js';
import { lineAt, refuse, type Script } from './script.js';
import { blanking, upHalfOf } from './up-half.js';

/** A script, made ready for one database. */
export interface Steps extends Script {
  readonly statements: readonly Statement[];
  /** It runs outside a transaction. */
  readonly isOutside: boolean;
  /** Its own `BEGIN` and `COMMIT` were left out. */
  readonly isUnwrapped: boolean;
}

/** `schema.sql` and `data.sql` run as they are written. */
export function stepsOfScript(script: Script, engine: Engine): Steps {
  return { ...script, statements: splitScript(script.text, engine).statements, isOutside: false, isUnwrapped: false };
}

/** A migration's own `COMMIT` would part it from its history row, so all of it runs in one transaction of ours. */
export function stepsOfMigration(migration: Migration, engine: Engine): Steps {
  const { location } = migration;
  const upHalf = upHalfOf(migration, engine);
  const [text, isMarked] = [engine === 'postgresql' ? withoutRestrict(upHalf.text) : upHalf.text, upHalf.isOutside];
  const { statements } = splitScript(text, engine);
  for (const { head, start } of statements) {
    const place = (): string => `${location}:${lineAt(text, start)}`;
    if (engine === 'mysql' && /^use\b/.test(head))
      refuse(
        `${place()} changes to another database than the one that keeps the history.`,
        'Delete that statement, or dump without --databases.',
      );
    if (
      engine === 'postgresql' &&
      head.startsWith('copy ') &&
      /^[^;]*\bfrom\s+stdin\b/i.test(text.slice(start, start + 10_000))
    )
      refuse(`${place()} copies rows from stdin, which only psql can do.`, 'Dump with pg_dump --inserts.');
  }
  const isOutside = isMarked || migration.isOutside || statements.some(({ isConcurrent }) => isConcurrent);
  // In another database's language, BEGIN and END may be the bounds of a block.
  const controls = isOutside || engine === 'other' ? [] : statements.filter(controlOf);
  const rollback = controls.find((each) => controlOf(each) === 'rollback');
  if (rollback)
    refuse(
      `${location}:${lineAt(text, rollback.start)} ends the transaction that the migration runs in.`,
      'Delete that statement, or begin the file with the line -- vernal:no-transaction',
    );
  return {
    location,
    text: blanking(text, controls),
    statements: controls.length > 0 ? statements.filter((each) => !controlOf(each)) : statements,
    isOutside,
    isUnwrapped: controls.length > 0,
  };
}

/** pg_dump frames its output with two orders for psql. */
function withoutRestrict(text: string): string {
  return text.replace(/^\\(un)?restrict \w+$/gm, (line) => ' '.repeat(line.length));
}
