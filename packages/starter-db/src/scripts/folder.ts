// Finds the migrations in a folder, named in our way or in that of another tool.
import type { Resources } from '@vernal/core';
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { readScript, refuse, type Script } from './script.js';
import type { SqlProperties } from './sql-properties.js';

// `V1_2__name` as Flyway has it, or `1.2_name`, `001-name`, `2024_01_05_name` and `3`.
const VERSIONED =
  /^(?:v(\d{1,20}(?:[._]\d{1,20})*)__(.*)|v?(20\d\d[-_]\d\d[-_]\d\d(?:[-_]\d{6})?|\d{1,20}(?:\.\d{1,20})*)(?:[_-]+(.*))?)$/i;
const UNDOES = /^(u\d[\d._]*__.*|down|.*\.(down|undo|rollback))\.sql$/i;
// Prisma and Diesel give each migration a folder.
const NAMED_BY_FOLDER = /^(migration|up)\.sql$/i;
const MAX_NAME_LENGTH = 255;

export interface Migration extends Script {
  /** Its name in the history. */
  readonly name: string;
  /** Each part is padded, so that versions sort as text. A repeatable migration has none. */
  readonly version: string | undefined;
  /** A file beside it says that it must not run in a transaction. */
  readonly isOutside: boolean;
}

/** The versioned migrations in their order, and then the repeatable ones. */
export function readMigrations({ migrations }: Pick<SqlProperties, 'migrations'>, resources: Resources): Migration[] {
  const folder = migrations.location?.replace(/\/$/, '') ?? 'db/migrations';
  if (!migrations.enabled || (migrations.location === undefined && !resources.exists(folder))) return [];
  const found = new Map<string, Migration>();
  for (const file of filesIn(folder, resources)) {
    const location = `${folder}/${file}`;
    const named = nameOf(file, location);
    if (named === undefined) continue;
    const twin = found.get(named.version ?? named.name);
    if (twin && named.version)
      refuse(`${twin.location} and ${location} have the same version.`, 'Give the newer one the next free number.');
    if (twin) refuse(`${twin.location} and ${location} have the same name.`, 'Rename one of them.');
    if (named.name.length > MAX_NAME_LENGTH)
      refuse(`The name of ${location} is too long for the history.`, 'Shorten it.');
    const isOutside =
      resources.exists(`${location}.conf`) &&
      /^\s*executeInTransaction\s*=\s*false/m.test(resources.readText(`${location}.conf`));
    found.set(named.version ?? named.name, { ...named, ...readScript(location, resources), isOutside });
  }
  return [...found.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

function filesIn(folder: string, resources: Resources): string[] {
  try {
    const files = readdirSync(resources.resolve(folder), { recursive: true, encoding: 'utf8' });
    return files.map((file) => file.replaceAll('\\', '/')).sort();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    const cause = { ENOENT: 'does not exist', ENOTDIR: 'is a file' }[code] ?? `cannot be read (${code})`;
    return refuse(
      `The folder of migrations, ${folder}, ${cause}.`,
      'Create it, or correct vernal.sql.migrations.location.',
    );
  }
}

/** Gives nothing for a file that is not to run. */
function nameOf(file: string, location: string): Pick<Migration, 'name' | 'version'> | undefined {
  const [base, parent = ''] = file.split('/').reverse() as [string, string?];
  const [, stem = base, extension = ''] = /^(.*)\.(\w+)$/.exec(base) ?? [];
  const isSql = extension.toLowerCase() === 'sql';
  const isCode = /^[cm]?[jt]s$/i.test(extension) || (/^(go|java|kt|py|rb)$/.test(extension) && VERSIONED.test(stem));
  if (!(isSql || isCode) || /(^|\/)\./.test(file) || UNDOES.test(base)) return undefined;
  if (isSql && stem.startsWith('R__')) return { name: stem, version: undefined };
  const parsed = isSql ? parseName(NAMED_BY_FOLDER.test(base) ? parent : stem) : undefined;
  if (parsed) return { name: `${parsed.version}-${parsed.description}`, version: parsed.version };
  return refuse(
    `${location} is not named like a migration.`,
    'Name it like 001_create_books.sql, or move it. Migrations are SQL, and only go forward.',
  );
}

export function parseName(stem: string): { version: string; description: string } | undefined {
  const match = VERSIONED.exec(stem);
  if (match === null) return undefined;
  const parts = (match[1] ?? match[3]!).split(/[._-]/).map((part) => part.replace(/^0+/, '').padStart(20, '0'));
  return { version: parts.join('.'), description: match[2] ?? match[4] ?? '' };
}

/** A version or name without its padding. */
export function shortName(name: string): string {
  return name.replace(/(?<=^|\.)0+(?=\d)/g, '');
}

export function checksumOf({ text }: Script): string {
  return createHash('sha256').update(text.trim()).digest('hex');
}
