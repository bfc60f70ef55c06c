import { ConfigurationProperties, dataSize, duration, secret } from '@vernal/core';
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
      .union([z.int().min(0), z.boolean(), z.array(z.string())])
      .default(false)
      .describe(
        'The addresses or ranges whose `X-Forwarded-*` headers are believed; or a number of hops; or `true` for all.',
      ),
    requestTimeout: duration({ min: 0 })
      .default(300_000)
      .describe('A request that takes longer to arrive gets 408. 0 sets no limit.'),
    keepAliveTimeout: duration({ min: 0 })
      .default(72_000)
      .describe("How long an idle connection stays open. Keep it above the load balancer's."),
    ssl: z.object({
      certificate: z.string().min(1).optional().describe('A PEM file, or its text. Setting it turns HTTPS on.'),
      key: secret().min(1).optional().describe("The certificate's private key, in the same form."),
      ca: z.string().min(1).optional().describe('The authorities that complete its chain, in the same form.'),
    }),
    requestLogging: z
      .boolean()
      .default(false)
      .describe('Logs each request and its answer, and puts its `reqId` on other lines.'),
    shutdown: z.object({
      delay: duration({ min: 0 })
        .default(0)
        .describe('How long to go on serving once readiness is off, so that a load balancer can notice.'),
      timeout: duration({ min: 0 }).default(30_000).describe('How long requests in flight may take to finish.'),
    }),
  }),
) {}

export class ManagementServerProperties extends ConfigurationProperties(
  'management.server',
  z.object({
    port: z.int().min(0).max(65_535).optional().describe('Moves all of `/actuator` to a port of its own.'),
    host: z.string().min(1).optional().describe('By default `server.host`.'),
  }),
) {}
