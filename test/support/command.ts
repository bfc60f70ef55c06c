import { join } from 'node:path';
import { CHECKOUT, folder, project } from './folders.ts';
import { node } from './processes.ts';
import { IMPORTS } from './starters.ts';

export const LIBRARY = join(CHECKOUT, 'examples/library');

/** Runs the `vernal` command in a folder. `json` is what it printed, parsed. */
export async function vernal(cwd, args, env = {}) {
  const words = Array.isArray(args) ? args : args.split(' ');
  const result = await node([join(CHECKOUT, 'packages/cli/bin/vernal.js'), ...words], { cwd, env }).ended;
  return Object.defineProperty(result, 'json', { get: () => JSON.parse(result.stdout) });
}

/** An application whose main.js runs `code` and boots the classes that it has passed to `bean`. */
export function application(code = '', files = {}, packages = []) {
  const main = `${IMPORTS} import { z } from 'zod';
const classes = [];
const bean = (type, ...decorators) => (decorators.reverse().forEach((each) => each(type)), classes.push(type));
${code}
class App {}
core.Import(...classes)(App);
core.Configuration()(App);
await auto.bootstrap(App);`;
  return project({ 'main.js': main, ...files }, packages);
}

/** Builds an application, and gives the folder, which lies far from its sources and packages. */
export async function built(cwd, entry = 'main.js', when = 'test') {
  const out = folder({}, when);
  const { status, stderr } = await vernal(cwd, ['build', entry, '--out', out]);
  if (status !== 0) throw new Error(stderr);
  return out;
}
