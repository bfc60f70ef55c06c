import { loadLibrary } from '@vernal/core';

// Loaded only when a condition names a version range.

export function checkRange(range: string, decorator: string): void {
  const validRange = loadLibrary('semver/ranges/valid.js', import.meta.url) as typeof import('semver').validRange;
  if (validRange(range) === null)
    throw new TypeError(`${decorator} has "${range}", which is not a version range such as ^8 or >=20.`);
}

export function satisfies(version: string, range: string): boolean {
  const check = loadLibrary('semver/functions/satisfies.js', import.meta.url) as typeof import('semver').satisfies;
  return check(version, range, { includePrerelease: true });
}
