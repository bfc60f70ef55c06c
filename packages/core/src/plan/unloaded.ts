import { existsSync, readFileSync } from 'node:fs';
import type { Candidate } from './candidate.js';

/**
 * An auto-configuration that was never imported has no known types, but its text can still be read. In a module of
 * many classes, that is what lies between the first and the last line that name it, where compilers put its decorators.
 */
export function unloadedTextOf({ unloadedFile, label }: Candidate): string {
  if (unloadedFile === undefined || !existsSync(unloadedFile)) return '';
  const lines = readFileSync(unloadedFile, 'utf8')
    .replace(/\bexport\s*\{[^}]*\}/g, '')
    .split('\n');
  const namesIt = (line: string): boolean => line.split(/[^\w$]+/).includes(label);
  const [first, last] = [lines.findIndex(namesIt), lines.findLastIndex(namesIt)];
  const isDecorated = first < last && lines.slice(first, last + 1).some((line) => line.includes('Bean'));
  return (isDecorated ? lines.slice(first, last + 1) : lines).join('\n');
}
