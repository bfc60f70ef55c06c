import { HttpError } from '@vernal/starter-web';
import type { JWTVerifyGetKey } from 'jose';
import type { Configuration as Client } from 'openid-client';

const TIMEOUT_SECONDS = 5;
/** Tokens with made-up key ids cause at most one fetch in this time. */
const COOLDOWN = 1000;

export function unreachable(cause: unknown): HttpError {
  return new HttpError(503, 'The identity provider cannot be reached.', {}, { cause });
}

/** Remembers what `work` gives, and tries again after a failure. */
export function onFirstUse<T>(work: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => (result ??= work().catch((error: unknown) => ((result = undefined), Promise.reject(error))));
}

export async function discover(issuerUri: string, clientId: string, clientSecret?: string): Promise<Client> {
  const oidc = await import('openid-client');
  const options = {
    timeout: TIMEOUT_SECONDS,
    execute: issuerUri.startsWith('http:') ? [oidc.allowInsecureRequests] : [],
  };
  return oidc
    .discovery(
      new URL(issuerUri),
      clientId,
      undefined,
      clientSecret ? oidc.ClientSecretBasic(clientSecret) : oidc.None(),
      options,
    )
    .catch((error: unknown) => {
      throw unreachable(error);
    });
}

/** Keys that are fetched at first use, and again when a token names a new one. */
export async function remoteKeys(uri: string): Promise<JWTVerifyGetKey> {
  const { createRemoteJWKSet } = await import('jose');
  const keys = createRemoteJWKSet(new URL(uri), {
    cooldownDuration: COOLDOWN,
    timeoutDuration: TIMEOUT_SECONDS * 1000,
  });
  const find =
    (mayWait: boolean): JWTVerifyGetKey =>
    async (header, token) => {
      const waits = mayWait && keys.coolingDown;
      try {
        return await keys(header, token);
      } catch (error) {
        const { code = '' } = error as { code?: string };
        if (code === 'ERR_JWKS_NO_MATCHING_KEY' && waits)
          return new Promise((done) => setTimeout(done, COOLDOWN + 5)).then(() => find(false)(header, token));
        throw /MATCHING_KEY|NOT_SUPPORTED/.test(code) ? error : unreachable(error);
      }
    };
  return find(true);
}
