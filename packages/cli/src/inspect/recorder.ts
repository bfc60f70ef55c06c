import { basename, dirname, sep } from 'node:path';
import type { CodeSource } from '@vernal/core/internal';

/** What a start has asked the disk about code, which a bundle must answer in its place. Paths are absolute. */
export interface Recording {
  readonly found: string[];
  readonly read: string[];
  readonly imported: string[];
  readonly starters: string[];
}

/** Call it before Vernal is loaded. */
export function record(): Recording {
  const recording: Recording = { found: [], read: [], imported: [], starters: [] };
  Reflect.set(globalThis, Symbol.for('vernal.code'), (disk: CodeSource): CodeSource => ({
    ...disk,
    find(path) {
      const found = disk.find(path);
      if (found) recording.found.push(found.isFolder ? found.path + sep : found.path);
      if (found && basename(path) === 'vernal.manifest.json') recording.starters.push(dirname(found.path));
      return found;
    },
    read(file) {
      const text = disk.read(file);
      if (text !== undefined) recording.read.push(file);
      return text;
    },
    importFile: (path) => disk.importFile(path).then((module) => (recording.imported.push(path), module)),
  }));
  return recording;
}
