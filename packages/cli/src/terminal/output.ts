import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Failure } from './failure.js';

const { NO_COLOR, FORCE_COLOR = '0', TERM } = process.env;
const hasColor = !NO_COLOR && (FORCE_COLOR !== '0' || (process.stdout.isTTY && TERM !== 'dumb'));

const paint =
  (code: number) =>
  (text: string): string =>
    hasColor ? `\u001B[${code}m${text}\u001B[0m` : text;

export const [bold, dim, red, green] = [paint(1), paint(2), paint(31), paint(32)];

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(data: unknown): void {
  print(JSON.stringify(data, null, 2));
}

/** A user's text on one line, where it cannot move the cursor or pass for our own output. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, (sign) =>
    sign === '\n' ? '\\n' : `\\x${sign.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** `+ reason` for a condition that held, and `- reason` for one that did not. */
export function signed(match: boolean, text: string): string {
  return (match ? green : red)(`${match ? '+' : '-'} ${oneLine(text)}`);
}

export function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [[bold(`${title}:`), ...lines].join('\n  ')] : [];
}

export function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([first]) => first.length));
  return rows.map(([first, second]) => `${first.padEnd(width)}  ${second}`).join('\n');
}

export function save(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw new Failure(`Cannot write ${file}: ${(error as Error).message}\n\nGive --out a file that you may write.`);
  }
  print(`Wrote ${file}`);
}
