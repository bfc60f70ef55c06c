import { createRequire } from 'node:module';

// Loaded only when a condition names a version range.
const require = createRequire(import.meta.url);

export function checkRange(range: string, decorator: string): void {
  const validRange = require('semver/ranges/valid.js') as typeof import('semver').validRange;
  if (validRange(range) === null)
    throw new TypeError(`${decorator} has "${range}", which is not a version range such as ^8 or >=20.`);
}

export function satisfies(version: string, range: string): boolean {
  const check = require('semver/functions/satisfies.js') as typeof import('semver').satisfies;
  return check(version, range, { includePrerelease: true });
}
