import type { Environment } from '@vernal/core';
import { isFolder, readText } from '@vernal/core/internal';
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** A folder of files that the platform mounts for one service, as servicebinding.io describes it. */
export interface ServiceBinding {
  readonly name: string;
  readonly type: string;
  /** The text of one of its files, such as `host` or `password`, without the last newline. */
  get(key: string): string | undefined;
}

/** The bindings under `SERVICE_BINDING_ROOT` that have one of these names or types; with none given, all. */
export function serviceBindingsOf(environment: Environment, ...namesOrTypes: string[]): ServiceBinding[] {
  const given = environment.getVariable('SERVICE_BINDING_ROOT');
  const root = given && resolve(environment.resources.cwd, given);
  if (!root || !isFolder(root)) return [];
  const wanted = namesOrTypes.map((each) => each.toLowerCase());
  return readdirSync(root)
    .filter((name) => !name.startsWith('.') && isFolder(join(root, name)))
    .sort()
    .map((name) => {
      const get = (key: string): string | undefined => {
        const path = join(root, name, key);
        return existsSync(path) ? readText(path, path).replace(/\n$/, '') : undefined;
      };
      return { name, type: get('type')?.trim().toLowerCase() ?? '', get };
    })
    .filter(({ name, type }) => wanted.length === 0 || wanted.includes(name.toLowerCase()) || wanted.includes(type));
}
