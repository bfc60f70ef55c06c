import { ConfigurationProperties, duration, secret } from '@vernal/core';
import { z } from 'zod';

const url = z.url({ protocol: /^https?$/ });

export class SecurityProperties extends ConfigurationProperties(
  'vernal.security',
  z.object({
    permit: z
      .array(
        z
          .string()
          .regex(/^([A-Z]+ )?\/[^*\s]*(\*\*?)?$/, 'expected a route such as /docs, /assets/* or GET /books/:id'),
      )
      .default([])
      .describe('Routes that anyone may call, as they are declared. A last `*` stands for any rest.'),
    headers: z
      .record(z.string().regex(/^[\w-]+$/), z.string().regex(/^[ -~]*$/))
      .default({})
      .describe("Replaces Helmet's headers. An empty value drops one."),
    allowHttp: z.boolean().default(false).describe('Accepts an issuer without TLS, on a network that you trust.'),
    jwt: z.object({
      issuerUri: url.optional().describe('Takes the tokens of this OpenID issuer.'),
      jwkSetUri: url.optional().describe('Takes tokens that a key of this set has signed.'),
      publicKey: z.string().min(1).optional().describe('Takes tokens that fit this key: a PEM file, or its text.'),
      secret: secret()
        .refine((text) => Buffer.byteLength(text) >= 32, 'expected 32 bytes or more')
        .optional()
        .describe('Takes and issues tokens with this secret, of 32 bytes or more.'),
      audience: z
        .array(z.string().min(1))
        .min(1)
        .optional()
        .describe('Whom a token must be meant for. Needed with an issuer or a key set.'),
      rolesClaim: z
        .string()
        .min(1)
        .default('roles')
        .describe('The claim that holds the roles; it may be a dotted path.'),
      scheme: z
        .string()
        .regex(/^[\w-]+$/)
        .default('Bearer')
        .describe('The word before the token in `Authorization`.'),
      clockSkew: duration({ min: 0, max: 3_600_000 })
        .default(30_000)
        .describe("How far the issuer's clock may be off."),
    }),
    oidc: z.object({
      issuerUri: url.optional().describe('Turns on the login through this OpenID issuer.'),
      clientId: z.string().min(1).optional().describe('Our name at the issuer.'),
      clientSecret: secret().min(1).optional().describe('Absent for a public client.'),
      scopes: z
        .array(z.string())
        .default(['openid', 'profile', 'email'])
        .describe('What to ask for. `openid` is always among them.'),
      redirectUri: url.optional().describe("By default `/login/callback` at the request's own host."),
      postLogoutRedirectUri: url.optional().describe('Where the issuer sends the browser after a logout.'),
    }),
  }),
) {}
