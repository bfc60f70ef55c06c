import type { Candidate } from '../candidates/candidate.js';
import { code } from '../resources/code.js';

/**
 * An auto-configuration that was never imported has no known types, but its text can still be read. In a module of
 * many classes, that is what lies between the first and the last line that name it, where compilers put its decorators.
 */
export function unloadedTextOf({ recipe, label }: Candidate): string | undefined {
  if (recipe.kind !== 'unloaded' || recipe.file === undefined) return undefined;
  const lines = (code.read(recipe.file) ?? '').replace(/\bexport\s*\{[^}]*\}/g, '').split('\n');
  const namesIt = (line: string): boolean => line.split(/[^\w$]+/).includes(label);
  const [first, last] = [lines.findIndex(namesIt), lines.findLastIndex(namesIt)];
  const isDecorated = first < last && lines.slice(first, last + 1).some((line) => line.includes('Bean'));
  return (isDecorated ? lines.slice(first, last + 1) : lines).join('\n');
}
