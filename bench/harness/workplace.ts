import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
const PACKAGES = readdirSync(join(CHECKOUT, 'packages'));
const PEERS = ['fastify', '@nestjs/core', 'awilix', 'inversify', 'kysely'];

/** Installs and compiles the programs outside the checkout, so that Vernal is packed and sees no optional package. */
export function prepare(folder: string): void {
  const run = (command: string, ...args: string[]): string =>
    execFileSync(command, args, { cwd: folder, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  cpSync(join(CHECKOUT, 'bench/programs'), folder, { recursive: true });
  const sources = PACKAGES.map((name) => join(CHECKOUT, 'packages', name));
  const tarballs = run('npm', 'pack', '--silent', '--ignore-scripts', ...sources)
    .trim()
    .split('\n');
  run('npm', 'install', '--silent', '--no-audit', '--no-package-lock', ...tarballs.map((name) => `./${name}`));
  // The checkout has compiled it already.
  const sqlite = 'node_modules/better-sqlite3';
  symlinkSync(realpathSync(join(CHECKOUT, sqlite)), join(folder, sqlite));
  execFileSync('npx', ['tsc'], { cwd: folder, stdio: 'inherit' });
}

export function peerVersions(folder: string): string {
  const versionOf = (name: string): string =>
    JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8')).version;
  return PEERS.map((name) => `${name} ${versionOf(name)}`).join(', ');
}
