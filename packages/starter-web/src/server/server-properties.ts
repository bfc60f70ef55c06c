import { ConfigurationProperties, dataSize, duration } from '@vernal/core';
import { z } from 'zod';

export class ServerProperties extends ConfigurationProperties(
  'server',
  z.object({
    port: z.int().min(0).max(65_535).optional().describe('Else the variable `PORT`, else 8080. 0 picks a free port.'),
    host: z.string().min(1).optional().describe('By default loopback, or all interfaces on a detected cloud platform.'),
    bodyLimit: dataSize()
      .refine((size) => size > 0, 'expected more than 0')
      .default(1024 * 1024)
      .describe('A larger body gets 413.'),
    trustProxy: z
      .union([z.boolean(), z.array(z.string())])
      .default(false)
      .describe('The addresses or ranges whose `X-Forwarded-*` headers are believed; `true` for all.'),
    requestLogging: z.boolean().default(false).describe('Logs each request and its answer.'),
    shutdown: z.object({
      delay: duration({ min: 0 })
        .default(0)
        .describe('How long to go on serving once readiness is off, so that a load balancer can notice.'),
      timeout: duration({ min: 0 }).default(30_000).describe('How long requests in flight may take to finish.'),
    }),
  }),
) {}
