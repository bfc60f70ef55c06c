import { type Resources, VernalError } from '@vernal/core';
import type { SqlProperties } from './sql-properties.js';

const MAX_SCRIPT_BYTES = 256 * 1024 * 1024;

export interface Script {
  readonly location: string;
  readonly text: string;
}

export function readScript(location: string, resources: Resources): Script {
  return { location, text: resources.readText(location, MAX_SCRIPT_BYTES) };
}

export function readInitScripts({ init }: SqlProperties, resources: Resources): Script[] {
  const locations = [
    ...(init.schemaLocations ?? ['optional:schema.sql']),
    ...(init.dataLocations ?? ['optional:data.sql']),
  ];
  return locations.flatMap((written) => {
    const location = written.replace(/^optional:/, '');
    return location === written || resources.exists(location) ? readScript(location, resources) : [];
  });
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

export function refuse(description: string, action: string): never {
  throw new VernalError({ description, action });
}
