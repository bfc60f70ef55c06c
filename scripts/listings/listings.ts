import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { apiOf } from './api.ts';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

const SECTIONS = {
  Boot: /^`(vernal\.(main|autoconfigure)|logging)\./,
  'Profiles and files': /^`vernal\.(profiles|config)\./,
  Database: /^`vernal\.(datasource|sql)\./,
  Server: /^`server\./,
  Redis: /^`vernal\.redis\./,
  Sessions: /^`vernal\.session\./,
  Security: /^`vernal\.security\./,
  Jobs: /^`vernal\.(jobs|scheduling)\./,
  Cache: /^`vernal\.cache\./,
  Actuator: /^`management\./,
};

function vernal(...args: string[]): string {
  const command = join(CHECKOUT, 'packages/cli/bin/vernal.js');
  return execFileSync(process.execPath, [command, ...args], { cwd: CHECKOUT, env: {}, encoding: 'utf8' });
}

function commandListing(): string {
  const names = [...vernal('--help').matchAll(/^ +vernal (\w+)/gm)].map(([, name]) => name!);
  return names.map((name) => vernal(name, '--help')).join('\n');
}

function propertyPage(): string {
  const [heading, rule, ...rows] = vernal('schema', 'scripts/listings/every-starter.js', '--markdown').split('\n');
  const tables = Object.entries(SECTIONS).map(([title, pattern]) =>
    [`## ${title}\n`, heading, rule, ...rows.filter((row) => pattern.test(row.slice(2)))].join('\n'),
  );
  return `# Properties

Every property of Vernal and its starters. [Configuration](configuration.md) says where to set them and how to write a
duration or a size. \`npm run listings\` makes this page from the properties classes, with \`vernal schema --markdown\`.

${tables.join('\n\n')}
`;
}

/** The files that are made from the built packages and checked in, so that a change to them shows in review. */
export const LISTINGS: Readonly<Record<string, () => string>> = {
  'docs/properties.md': propertyPage,
  'packages/cli/api.txt': commandListing,
  ...Object.fromEntries(
    readdirSync(join(CHECKOUT, 'packages'))
      .filter((name) => name !== 'cli')
      .map((name) => [`packages/${name}/api.txt`, () => apiOf(join(CHECKOUT, 'packages', name))]),
  ),
};
