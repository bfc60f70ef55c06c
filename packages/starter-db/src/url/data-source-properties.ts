import { ConfigurationProperties, duration, secret } from '@vernal/core';
import { z } from 'zod';

export class DataSourceProperties extends ConfigurationProperties(
  'vernal.datasource',
  z.object({
    url: z
      .string()
      .optional()
      .describe(
        '`postgres://…`, `mysql://…` or `sqlite:path`. Else `DATABASE_URL`, a service binding, or SQLite in memory.',
      ),
    username: z.string().optional().describe("Overrides the URL's user."),
    password: secret().optional().describe("Overrides the URL's password, and needs no escaping."),
    connectTimeout: duration({ min: 1, max: 2 ** 31 - 1 })
      .default(10_000)
      .describe('How long to wait for the server, or for a free connection.'),
    queryTimeout: duration({ min: 0, max: 2 ** 31 - 1 })
      .optional()
      .describe('The server cancels a query that runs longer. Migrations are spared, and SQLite cannot do it.'),
    portable: z
      .boolean()
      .default(false)
      .describe('Writes and reads booleans, JSON, times, dates and numbers alike on every database and in every zone.'),
    pool: z.object({
      size: z.int().min(1).default(10).describe('The most connections that are open at once. SQLite has one.'),
      idleTimeout: duration({ min: 0 }).default(60_000).describe('How long an unused connection is kept.'),
    }),
    tls: z.object({
      enabled: z
        .boolean()
        .optional()
        .describe('By default on if `ca` or `certificate` is set, and otherwise as the URL says.'),
      verify: z.boolean().default(true).describe("Checks the server's certificate and host name."),
      ca: z.string().optional().describe('The location of the PEM certificates to trust.'),
      certificate: z.string().optional().describe('The location of the PEM client certificate.'),
      key: z.string().optional().describe("The location of the client certificate's PEM key."),
    }),
  }),
) {}
