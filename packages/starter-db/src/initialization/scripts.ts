import { type Resources, VernalError } from '@vernal/core';
import { readdirSync } from 'node:fs';
import { hasDelimiter, refuseDownHalf } from './migration-text.js';
import type { SqlProperties } from './sql-properties.js';

const MAX_SCRIPT_BYTES = 256 * 1024 * 1024;
// `V1_2__name.sql` as Flyway has it, or `1.2_name.sql`, `001-name.sql`, `2024_01_05_name.sql` and `3.sql`.
const VERSIONED =
  /^(?:v(\d{1,20}(?:[._]\d{1,20})*)__(.*)|v?(20\d\d[-_]\d\d[-_]\d\d(?:[-_]\d{6})?|\d{1,20}(?:\.\d{1,20})*)(?:[_-]+(.*))?)\.sql$/i;

export interface Script {
  readonly location: string;
  readonly text: string;
}

export interface MigrationScript extends Script {
  /** Its name in the history table. The version is padded, because Kysely orders names as text. */
  readonly name: string;
}

export function readInitScripts({ init }: SqlProperties, resources: Resources): Script[] {
  const locations = [
    ...(init.schemaLocations ?? ['optional:schema.sql']),
    ...(init.dataLocations ?? ['optional:data.sql']),
  ];
  return locations.flatMap((written) => {
    const location = written.replace(/^optional:/, '');
    return location === written || resources.exists(location)
      ? { location, text: resources.readText(location, MAX_SCRIPT_BYTES) }
      : [];
  });
}

export function readMigrations(
  { migrations }: Pick<SqlProperties, 'migrations'>,
  resources: Resources,
): MigrationScript[] {
  const folder = migrations.location?.replace(/\/$/, '') ?? 'db/migrations';
  if (!migrations.enabled || (migrations.location === undefined && !resources.exists(folder))) return [];
  if (!resources.exists(folder))
    refuse(
      `The folder of migrations, ${folder}, does not exist.`,
      'Create it, or correct vernal.sql.migrations.location.',
    );

  const byVersion = new Map<string, MigrationScript>();
  for (const file of readdirSync(resources.resolve(folder), { recursive: true, encoding: 'utf8' }).sort()) {
    const location = `${folder}/${file.replaceAll('\\', '/')}`;
    const base = location.slice(location.lastIndexOf('/') + 1);
    if (!/\.(sql|[cm]?[jt]s)$/i.test(base) || /(^|[\\/])\./.test(file)) continue;
    const match = /\.down\.sql$/i.test(base) ? null : VERSIONED.exec(base);
    if (match === null)
      return refuse(
        `${location} is not named like a migration.`,
        'Name it like 001_create_books.sql, or move it. Migrations are SQL, and only go forward.',
      );
    const version = (match[1] ?? match[3]!)
      .split(/[._-]/)
      .map((part) => part.replace(/^0+/, '').padStart(20, '0'))
      .join('.');
    const twin = byVersion.get(version);
    if (twin)
      refuse(`${twin.location} and ${location} have the same version.`, 'Give the newer one the next free number.');
    const text = resources.readText(location, MAX_SCRIPT_BYTES);
    refuseDownHalf(location, text);
    byVersion.set(version, { name: `${version}-${match[2] ?? match[4] ?? ''}`, location, text });
  }
  return [...byVersion.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** `schema.sql:12`, where the database says how far into the text the error lies. */
export function placeOfError({ location, text }: Script, error: unknown): string {
  const position = Number((error as { position?: string })?.position);
  return position > 0 ? `${location}:${text.slice(0, position - 1).split('\n').length}` : location;
}

export function cureFor({ text }: Script, usual: string): string {
  return hasDelimiter(text)
    ? 'DELIMITER is a command of the mysql client. Delete those lines, and end each statement with a semicolon.'
    : usual;
}

function refuse(description: string, action: string): never {
  throw new VernalError({ description, action });
}
