// Other tools keep a migration and its undoing in one file, and give orders in comments.
import type { Engine } from '../engines/engine.js';
import { type Span, splitScript } from '../engines/statements.js';
import { lineAt, refuse, type Script } from './script.js';

// dbmate; goose and sql-migrate; Play; node-pg-migrate; and for the down half also MyBatis and tern.
const UP = /^(migrate:up\b.*|\+(goose|migrate) up\b.*|!ups|up( migration)?)$/i;
const DOWN =
  /^(migrate:down\b.*|\+(goose|migrate) down\b.*|!downs|down( migration)?|\/\/ ?@undo\b.*|create above \/ drop below)$/i;
const OUTSIDE =
  /^(vernal:no-transaction|no-transaction|migrate:up\b.*transaction:false.*|\+goose no transaction|\+migrate up notransaction|tern: disable-tx)$/i;
const PLAY = /^[ \t]*(#|--)[-# \t]*!Ups[ \t]*$/m;
const MAX_MARKER_LENGTH = 200;

/** The text with all that must not run blanked, so that every position stays as it is. */
export function upHalfOf(script: Script, engine: Engine): { text: string; isOutside: boolean } {
  const text = PLAY.test(script.text) ? fromPlay(script.text) : script.text;
  const downs: Span[] = [];
  let [hasUp, isOutside] = [false, false];
  let downStart: number | undefined;
  for (const { start, end } of splitScript(text, engine).comments) {
    if (end - start > MAX_MARKER_LENGTH) continue;
    const marker = text
      .slice(start, end)
      .replace(/\s+/g, ' ')
      .replace(/^[-#= ]+|[-#= ]+$/g, '');
    const place = (): string => `${script.location}:${lineAt(text, start)}`;
    const beginsLine = (): boolean => text.slice(text.lastIndexOf('\n', start) + 1, start).trim() === '';
    // Only a tool's own marker ends a down half. A mere "Up" may be a remark inside it.
    if (UP.test(marker) && (downStart === undefined || !/^up$/i.test(marker))) {
      if (downStart !== undefined) downs.push({ start: downStart, end: start });
      [hasUp, downStart] = [true, undefined];
    } else if (DOWN.test(marker) && downStart === undefined && (!/^down$/i.test(marker) || beginsLine())) {
      if (/^down$/i.test(marker) && !hasUp && splitScript(text.slice(end), engine).statements.length > 0)
        refuse(
          `${place()} begins the half that undoes the migration, or is only a remark.`,
          'Write -- migrate:down there if the rest must not run, and reword the comment otherwise.',
        );
      downStart = start;
    } else if (/^\+goose envsub on$/i.test(marker) && downStart === undefined) {
      refuse(`${place()} asks for variables to be put into the SQL.`, 'Write the values in their place.');
    }
    if (OUTSIDE.test(marker) && (downStart === undefined || marker.startsWith('+goose'))) isOutside = true;
  }
  if (downStart !== undefined) downs.push({ start: downStart, end: text.length });
  return { text: blanking(text, downs), isOutside };
}

/** Play takes `#` for a comment on every database, ignores what precedes its first marker, and doubles a `;` inside a body. */
function fromPlay(text: string): string {
  const body = blanking(text, [{ start: 0, end: text.search(PLAY) }]);
  return body.replace(/^([ \t]*)#/gm, '$1--').replaceAll(';;', ';');
}

export function blanking(text: string, spans: readonly Span[]): string {
  let [blanked, at] = ['', 0];
  for (const { start, end } of spans) {
    blanked += text.slice(at, start) + text.slice(start, end).replace(/[^\n]+/g, (run) => ' '.repeat(run.length));
    at = end;
  }
  return blanked + text.slice(at);
}
