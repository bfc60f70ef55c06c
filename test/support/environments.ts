import { loadEnvironment } from '@vernal/core';
import { folder } from './folders.ts';

/** The environment of a folder with these files, and no real variable or argument. A text is its application.yaml. */
export function load(files, options = {}) {
  const root = folder(typeof files === 'string' ? { 'application.yaml': files } : files);
  return loadEnvironment({ root, cwd: root, args: [], env: {}, ...options });
}
