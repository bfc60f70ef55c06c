import { ConfigurationProperties, duration } from '@vernal/core';
import { z } from 'zod';

export class CorsProperties extends ConfigurationProperties(
  'server.cors',
  z
    .object({
      allowedOrigins: z
        .array(
          z
            .string()
            .regex(
              /^(\*|\w[\w+.-]*:\/\/[^/*]+)$/,
              'expected * or an origin such as https://example.org, without a path',
            ),
        )
        .describe('The origins that may call, or `*`. Setting it turns CORS on.'),
      allowedMethods: z
        .array(z.string())
        .default(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'])
        .describe('The methods that they may use.'),
      allowedHeaders: z.array(z.string()).optional().describe('The headers that they may send; by default any.'),
      exposedHeaders: z.array(z.string()).optional().describe('The headers that they may read.'),
      allowCredentials: z.boolean().default(false).describe('Lets them send cookies. Not with the origin `*`.'),
      maxAge: duration({ min: 0 })
        .default(1_800_000)
        .describe('How long a browser may keep the answer to a preflight request.'),
    })
    .refine(
      ({ allowedOrigins, allowCredentials }) => !allowCredentials || !allowedOrigins.includes('*'),
      'allow-credentials needs the origins to be listed, not *',
    ),
) {}

export class StaticProperties extends ConfigurationProperties(
  'server.static',
  z.object({
    location: z.string().min(1).describe('The folder whose files are served. Setting it turns them on.'),
    prefix: z.string().startsWith('/').default('/').describe('The path that they appear under.'),
    maxAge: duration({ min: 0 }).default(0).describe('How long a browser may keep them.'),
  }),
) {}

export class OpenApiProperties extends ConfigurationProperties(
  'server.openapi',
  z.object({
    enabled: z.boolean().default(true).describe('Serves the document, if `@fastify/swagger` is installed.'),
    path: z.string().startsWith('/').default('/openapi.json').describe('Where the document is served.'),
    title: z.string().default('API').describe("The document's title."),
    version: z.string().default('1').describe('The version of the API.'),
  }),
) {}
