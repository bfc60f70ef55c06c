import { ConfigurationProperties, duration } from '@vernal/core';
import { z } from 'zod';

export class RedisProperties extends ConfigurationProperties(
  'vernal.redis',
  z.object({
    url: z
      .string()
      .regex(/^rediss?:\/\//, 'expected redis://… or rediss://…')
      .optional()
      .describe('The Redis that sessions, caches and rate limits share. Needs `ioredis`.'),
    timeout: duration({ min: 1 }).default(2000).describe('How long to wait for a connection or an answer.'),
  }),
) {}
