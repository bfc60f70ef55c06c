import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { later } from './cleanup.ts';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

export function recorded(name) {
  return JSON.parse(readFileSync(join(CHECKOUT, 'test/cases', name), 'utf8'));
}

/** Writes files under a folder. An object becomes JSON. */
export function write(root, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(join(root, name), isRaw ? content : JSON.stringify(content, null, 2));
  }
  return root;
}

/** A temporary folder with these files, removed after the test. */
export function folder(files = {}, when = 'test') {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'vernal-')));
  later(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }), when);
  return write(root, files);
}

export function link(root, name, target = join(CHECKOUT, 'node_modules', name)) {
  mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true });
  symlinkSync(realpathSync(target), join(root, 'node_modules', name), 'junction');
}

/** An application's folder, with Vernal and the named packages of this checkout linked in. */
export function project(files = {}, packages = [], when = 'test') {
  const names = ['@vernal/core', '@vernal/autoconfigure', 'zod', ...packages];
  const dependencies = Object.fromEntries(names.map((name) => [name, '*']));
  const root = folder({ 'package.json': { type: 'module', dependencies }, ...files }, when);
  for (const name of names) link(root, name);
  return root;
}
