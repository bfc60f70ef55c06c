import { loadLibrary } from '@vernal/core';

/** Hashes passwords with argon2id, on other threads. */
export abstract class PasswordEncoder {
  abstract encode(password: string): Promise<string>;
  /** It also reads bcrypt, with or without Spring's `{bcrypt}`. A hash that it cannot read matches nothing. */
  abstract matches(password: string, hash: string | null | undefined): Promise<boolean>;
  /** Whether a hash is weaker than what `encode` makes. */
  abstract needsRehash(hash: string): boolean;
}

// OWASP's least for argon2id.
const COSTS = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };
const SPRING_PREFIX = /^\{(bcrypt|argon2[^}]*)\}/;

const argon2 = (): typeof import('@node-rs/argon2') => loadLibrary('@node-rs/argon2', import.meta.url);
const bcrypt = (): typeof import('@node-rs/bcrypt') => loadLibrary('@node-rs/bcrypt', import.meta.url);

export class Argon2PasswordEncoder extends PasswordEncoder {
  async encode(password: string): Promise<string> {
    if (typeof password !== 'string') throw new TypeError('A password must be a text.');
    return argon2().hash(password, COSTS);
  }

  async matches(password: string, given: string | null | undefined): Promise<boolean> {
    if (typeof password !== 'string') return false;
    const hash = String(given).replace(SPRING_PREFIX, '');
    if (hash.startsWith('$argon2'))
      return argon2()
        .verify(hash, password)
        .catch(() => false);
    if (/^\$2[aby]\$/.test(hash))
      return Promise.resolve(bcrypt()).then(({ verify }) => verify(password, hash).catch(() => false));
    // An unknown user takes as long as a known one.
    return this.encode(password).then(() => false);
  }

  needsRehash(hash: string): boolean {
    const [, memory, time] = /^\$argon2id\$v=19\$m=(\d+),t=(\d+),/.exec(hash.replace(SPRING_PREFIX, '')) ?? [];
    return !(Number(memory) >= COSTS.memoryCost && Number(time) >= COSTS.timeCost);
  }
}
