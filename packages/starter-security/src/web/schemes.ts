import { Environment } from '@vernal/core';
import type { Access } from '../access/route-access.js';
import { SecurityProperties } from '../settings/security-properties.js';

/** What a route's operation says of security in OpenAPI. */
export function schemesOf(
  { jwt, oidc }: SecurityProperties,
  takesTokens: boolean,
  access: Access,
  environment: Environment,
): object {
  const token = /^bearer$/i.test(jwt.scheme)
    ? { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' }
    : { type: 'apiKey', in: 'header', name: 'Authorization', description: `${jwt.scheme} and a JWT` };
  const session = {
    type: 'apiKey',
    in: 'cookie',
    name: environment.getProperty('vernal.session.cookie.name', 'SESSION'),
  };
  const securitySchemes = { ...(takesTokens && { token }), ...((oidc.issuerUri ?? !takesTokens) && { session }) };
  return { securitySchemes, security: access ? Object.keys(securitySchemes).map((name) => ({ [name]: [] })) : [] };
}
