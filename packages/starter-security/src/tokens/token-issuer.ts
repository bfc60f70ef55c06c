import { duration } from '@vernal/core';
import { type PrincipalLike, toPrincipal } from '../callers/principal.js';
import { SecurityProperties } from '../settings/security-properties.js';

/** Makes the tokens that `vernal.security.jwt.secret` accepts. */
export abstract class TokenIssuer {
  /** `expiresIn` is a duration such as `15m`, or milliseconds. The default is an hour. */
  abstract issue(principal: PrincipalLike, options?: { readonly expiresIn?: string | number }): Promise<string>;
}

export function secretTokenIssuer({ secret, audience, rolesClaim }: SecurityProperties['jwt']): TokenIssuer {
  return {
    async issue(given, { expiresIn = '1h' } = {}) {
      const { name, roles, claims } = toPrincipal(given);
      const lifetime = duration().safeParse(expiresIn).data;
      if (lifetime === undefined) throw new TypeError(`expiresIn is ${expiresIn}, but must be a duration such as 15m.`);
      const payload: Record<string, any> = structuredClone(claims);
      // No claim of the caller's may pass for the roles.
      delete payload[rolesClaim];
      const steps = rolesClaim.includes('/') ? [rolesClaim] : rolesClaim.split('.');
      steps.slice(0, -1).reduce((outer, step) => (outer[step] = { ...outer[step] }), payload)[steps.at(-1)!] = roles;
      const { SignJWT } = await import('jose');
      const token = new SignJWT({ ...payload, aud: audience ? audience[0] : payload.aud }).setProtectedHeader({
        alg: 'HS256',
        typ: 'JWT',
      });
      return token
        .setSubject(name)
        .setIssuedAt()
        .setExpirationTime(Math.floor((Date.now() + lifetime) / 1000))
        .sign(Buffer.from(secret!));
    },
  };
}
