import { Environment } from '@vernal/core';
import { type FastifyRequest, HttpError } from '@vernal/starter-web';
import type { CryptoKey, JWTVerifyGetKey, KeyObject } from 'jose';
import { AccessDeniedError } from '../access/access-denied-error.js';
import { type Principal, principalOf } from '../callers/principal.js';
import { publicKeyOf } from '../settings/checks.js';
import { SecurityProperties } from '../settings/security-properties.js';
import { discover, onFirstUse, remoteKeys, unreachable } from './issuer.js';
import { remembering, type Verifier } from './remembered.js';

const MOST_CHARACTERS = 12_000;

/** jose copies the whole token for a function, so a key that is known is given as it is. */
type Key = JWTVerifyGetKey | CryptoKey | KeyObject | Uint8Array;

/** Tells the caller by the JWT in `Authorization`. */
export class TokenAuthenticator {
  readonly #header: RegExp;
  readonly #verifier: () => Promise<Verifier>;

  constructor(
    readonly settings: SecurityProperties['jwt'],
    environment: Environment,
  ) {
    this.#header = new RegExp(`^${settings.scheme}(?: +|$)`, 'i');
    this.#verifier = onFirstUse(async () => {
      const [{ jwtVerify }, { keyFor, ...limits }] = await Promise.all([import('jose'), keysOf(settings, environment)]);
      const options = {
        ...limits,
        audience: settings.audience && [...settings.audience],
        clockTolerance: settings.clockSkew / 1000,
        requiredClaims: ['exp', 'sub'],
      };
      const verify: Verifier = (token) => jwtVerify(token, keyFor(token), options);
      return (settings.secret ?? settings.publicKey) === undefined ? verify : remembering(verify);
    });
  }

  /** Gives a promise only for a request that has a token. */
  authenticate(request: FastifyRequest): Promise<Principal> | undefined {
    const { authorization } = request.headers;
    const start = authorization && this.#header.exec(authorization)?.[0].length;
    return start ? this.#verify(authorization.slice(start), request) : undefined;
  }

  async #verify(token: string, { log }: FastifyRequest): Promise<Principal> {
    try {
      if (!/^[\w-]+\.[\w-]+\.[\w-]+$/.test(token) || token.length > MOST_CHARACTERS)
        throw new Error('It is too long, or no signed JWT.');
      return principalOf((await (await this.#verifier())(token)).payload, this.settings.rolesClaim);
    } catch (error) {
      if (error instanceof HttpError) throw error;
      // The error itself holds the token's claims.
      log.info(`A token was refused: ${(error as Error).message.slice(0, 200)}`);
      throw new AccessDeniedError('The token is not valid.', `${this.settings.scheme} error="invalid_token"`);
    }
  }
}

async function keysOf(
  { issuerUri, jwkSetUri, publicKey, secret }: SecurityProperties['jwt'],
  environment: Environment,
): Promise<{ keyFor: (token: string) => Key; issuer?: string; algorithms?: string[] }> {
  if (secret !== undefined) {
    const [bytes, { decodeProtectedHeader }] = [Buffer.from(secret), await import('jose')];
    // jose would import the bytes anew for each token.
    const usual = await crypto.subtle.importKey('raw', bytes, { name: 'HMAC', hash: 'SHA-256' }, false, ['verify']);
    return {
      keyFor: (token) => (decodeProtectedHeader(token).alg === 'HS256' ? usual : bytes),
      algorithms: ['HS256', 'HS384', 'HS512'],
    };
  }
  const always = (key: Key) => (): Key => key;
  if (publicKey !== undefined) return { keyFor: always(publicKeyOf(publicKey, environment)) };
  if (jwkSetUri !== undefined) return { keyFor: always(await remoteKeys(jwkSetUri)) };
  const { issuer, jwks_uri: uri } = (await discover(issuerUri!, 'resource-server')).serverMetadata();
  if (uri === undefined) throw unreachable(new Error('The issuer names no jwks_uri.'));
  return { issuer, keyFor: always(await remoteKeys(uri)) };
}
