import { Environment } from '@vernal/core';
import type { FastifyRequest } from 'fastify';

/** Makes a test of whether a browser says that a request comes from another origin, which CORS does not name. */
export function foreignRequestTest(environment: Environment): (request: FastifyRequest) => boolean {
  const named = new Set(environment.getProperty('server.cors.allowed-origins', [] as string[]));
  return ({ headers: { origin, 'sec-fetch-site': site }, host }) => {
    if (origin !== undefined && origin !== '*' && named.has(origin)) return false;
    if (site !== undefined) return site !== 'same-origin' && site !== 'none';
    // A proxy that ends TLS hides the scheme, so only the host is compared.
    return origin !== undefined && !(URL.canParse(origin) && new URL(origin).host === host.toLowerCase());
  };
}
