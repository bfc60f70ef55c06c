import { ConfigurationProperties, dataSize, duration, secret } from '@vernal/core';
import { z } from 'zod';

export class SessionProperties extends ConfigurationProperties(
  'vernal.session',
  z.object({
    secret: secret()
      .min(1)
      .optional()
      .describe('Signs the cookie. Needed with Redis; by default random for each start.'),
    previousSecrets: z.array(secret().min(1)).default([]).describe('Earlier secrets whose cookies are still accepted.'),
    timeout: duration({ min: 1 }).default(1_800_000).describe('A session ends after this long without a request.'),
    lockTimeout: duration({ min: 0 })
      .default(5000)
      .describe('How long a request waits for an earlier one of the same session.'),
    maxSessions: z
      .int()
      .min(1)
      .default(10_000)
      .describe('In memory, the least recently used session makes room beyond this number.'),
    maxSize: dataSize()
      .default(256 * 1024)
      .describe("The most that one session's stored state may take."),
    cookie: z.object({
      name: z
        .string()
        .regex(/^[\w.-]+$/)
        .default('SESSION')
        .describe("The cookie's name."),
      sameSite: z.enum(['lax', 'strict', 'none']).default('lax').describe('`none` also makes the cookie secure.'),
      secure: z.boolean().optional().describe('By default, whether the request came over HTTPS.'),
      domain: z.string().optional().describe("The cookie's domain; by default the host alone."),
      path: z.string().default('/').describe("The cookie's path."),
    }),
    redis: z.object({
      url: z
        .string()
        .regex(/^rediss?:\/\//, 'expected redis://… or rediss://…')
        .optional()
        .describe('A Redis for sessions alone, in place of `vernal.redis.url`.'),
      prefix: z.string().default('vernal:session:').describe('What the keys start with.'),
      timeout: duration({ min: 0 })
        .default(2000)
        .describe('How long to wait for a connection or an answer from that Redis.'),
    }),
  }),
) {}
