import {
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { Failure } from '../terminal/failure.js';
import { slashed } from './layout.js';

/** Lists what a build has written, so that the next one replaces nothing else. */
export const MARK = '.vernal-build';

const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? [] : slashed(relative(folder, join(entry.parentPath, entry.name))),
  );

export function refuseForeignFolder(out: string): void {
  if (
    !existsSync(out) ||
    (statSync(out).isDirectory() && (existsSync(join(out, MARK)) || readdirSync(out).length === 0))
  )
    return;
  throw new Failure(
    `${out} exists, and vernal build did not make it. Nothing was written.\n\nChoose another folder with --out, or remove it yourself.`,
  );
}

/** Fills a folder beside `out`, and swaps the two once that has succeeded. Files that others have put in `out` stay. */
export async function replaceFolder(given: string, fill: (folder: string) => Promise<void>): Promise<void> {
  const out = existsSync(given) ? realpathSync(given) : given;
  mkdirSync(dirname(out), { recursive: true });
  const work = mkdtempSync(join(dirname(out), `.${basename(out)}-`));
  const [fresh, old] = [join(work, 'new'), join(work, 'old')];
  try {
    mkdirSync(fresh);
    await fill(fresh);
    writeFileSync(join(fresh, MARK), filesIn(fresh).join('\n'));
    refuseForeignFolder(out);
    if (existsSync(join(out, MARK))) {
      const made = new Set(readFileSync(join(out, MARK), 'utf8').split('\n'));
      for (const name of filesIn(out).filter((each) => !made.has(each) && !existsSync(join(fresh, each)))) {
        mkdirSync(dirname(join(fresh, name)), { recursive: true });
        // A running application may have it open.
        linkSync(join(out, name), join(fresh, name));
      }
    }
    if (existsSync(out)) renameSync(out, old);
    renameSync(fresh, out);
  } finally {
    if (existsSync(old) && !existsSync(out)) renameSync(old, out);
    rmSync(work, { recursive: true, force: true });
  }
}
