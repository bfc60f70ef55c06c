import type { KeyObject } from 'node:crypto';
import {
  type ConditionContext,
  type ConditionOutcome,
  Environment,
  loadLibrary,
  type PlanView,
  type Problem,
} from '@vernal/core';

const SOURCES = ['issuer-uri', 'jwk-set-uri', 'public-key', 'secret'].map((name) => `vernal.security.jwt.${name}`);

export function publicKeyOf(given: string, { resources }: Environment): KeyObject {
  const pem = given.includes('-----BEGIN') ? given.replaceAll('\\n', '\n') : resources.readText(given);
  if (pem.includes('PRIVATE KEY')) throw new Error('It is a private key.');
  const key = loadLibrary<typeof import('node:crypto')>('node:crypto', import.meta.url).createPublicKey(pem);
  if ((key.asymmetricKeyDetails?.modulusLength ?? 2048) < 2048) throw new Error('It has fewer than 2048 bits.');
  return key;
}

/** Finds what is weak or contradictory in the properties. */
export function checkSettings({ environment }: PlanView): Problem[] {
  const problems: Problem[] = [];
  const isSet = (key: string): boolean => environment.containsProperty(key);
  const refuse = (key: string, what: string, action: string): void =>
    void problems.push({ description: `${key} (${environment.originOf(key)}) ${what}`, action });
  const [source, second] = SOURCES.filter(isSet);
  if (second) refuse(second, `is set, and so is ${source}.`, 'Keep one of them.');
  if (source?.endsWith('uri') && !isSet('vernal.security.jwt.audience'))
    refuse(
      source,
      'is set without an audience, so a token for any other service would do.',
      'Set vernal.security.jwt.audience.',
    );
  if (!source && isSet('vernal.security.jwt.audience'))
    refuse(
      'vernal.security.jwt.audience',
      'is set, but nothing says whose tokens to take.',
      `Set one of ${SOURCES.join(', ')}.`,
    );
  try {
    if (isSet(SOURCES[2]!)) publicKeyOf(environment.getProperty(SOURCES[2]!, ''), environment);
  } catch (error) {
    refuse(
      SOURCES[2]!,
      `cannot be used: ${(error as Error).message}`,
      'Give a public key or a certificate, as a PEM file or its text.',
    );
  }

  const [issuer, clientId] = ['vernal.security.oidc.issuer-uri', 'vernal.security.oidc.client-id'];
  if (isSet(issuer) !== isSet(clientId))
    refuse(
      isSet(issuer) ? issuer : clientId,
      'is not enough for a login.',
      `Set ${isSet(issuer) ? clientId : issuer} too.`,
    );
  if (isSet(issuer) && environment.getProperty('vernal.session.cookie.same-site')?.toLowerCase() === 'strict')
    refuse(
      'vernal.session.cookie.same-site',
      'is strict, so no cookie would come back from the issuer.',
      'Set it to lax.',
    );
  if (isSet(issuer) && !isSet('vernal.session.secret') && isSet('vernal.redis.url'))
    refuse(
      issuer,
      'keeps logins in Redis, but vernal.session.secret is not set.',
      'Set it to the same 32 or more random characters on every instance.',
    );
  for (const key of [issuer, SOURCES[0]!, SOURCES[1]!])
    if (
      /^http:\/\/(?!(localhost|127(\.\d+){3}|\[::1\])(:\d+)?(\/|$))/i.test(environment.getProperty(key, '')) &&
      !environment.getProperty('vernal.security.allow-http', false)
    )
      refuse(
        key,
        'has no TLS, so anyone on the way could swap the keys.',
        'Use https, or set vernal.security.allow-http=true.',
      );
  return problems;
}

export const takesTokens = ({ environment }: ConditionContext): ConditionOutcome => {
  const key = SOURCES.find((each) => environment.containsProperty(each));
  return {
    match: key !== undefined,
    message: `${key ?? 'no source of keys under vernal.security.jwt'} is set`,
    action: `Set one of ${SOURCES.join(', ')}`,
  };
};
