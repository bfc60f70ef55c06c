import { equal } from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { SignJWT } from 'jose';
import { interleave, printComparison } from '../harness/compare.ts';
import { withServer } from '../harness/processes.ts';
import { rateOf, variant } from './web.ts';

/** More than Vernal remembers. */
const TOKENS = 5000;
const env = { VERNAL_SECURITY_JWT_SECRET: 'The secret of the benchmark, which guards nothing.' };

export async function security(): Promise<void> {
  const name = variant('security', ['secured'], ['security']);
  const tokens = await Promise.all(
    Array.from({ length: TOKENS }, (_, n) =>
      new SignJWT({ sub: `user-${n}` })
        .setProtectedHeader({ alg: 'HS256' })
        .setExpirationTime('1d')
        .sign(Buffer.from(env.VERNAL_SECURITY_JWT_SECRET)),
    ),
  );
  const open = (program: string, path: string) => (): Promise<number> =>
    withServer(`web/${program}/main.js`, { env, isPinned: true }, ({ url }) => rateOf(url + path));
  const closed = (program: string) => (): Promise<number> =>
    withServer(`web/${program}/main.js`, { env, isPinned: true }, async ({ url }) => {
      equal((await fetch(`${url}/books/7`)).ok, false);
      return rateOf(`${url}/books/7`, '-s', 'web/tokens.lua');
    });

  const plain = await interleave(9, {
    Vernal: open(name, '/open/books/7'),
    'without the starter': open('vernal', '/books/7'),
  });
  printComparison('Requests a second to an open route', '/s', plain, { of: 'without the starter', atLeast: 0.9 });
  const peer = 'Fastify with jose and helmet';
  for (const callers of [100, TOKENS]) {
    writeFileSync('tokens.txt', tokens.slice(0, callers).join('\n'));
    const samples = await interleave(7, { Vernal: closed(name), [peer]: closed('fastify') });
    printComparison(`Requests a second with ${callers} tokens in turn`, '/s', samples, { of: peer, atLeast: 0.95 });
  }
}
