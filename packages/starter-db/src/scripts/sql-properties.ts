import { ConfigurationProperties } from '@vernal/core';
import { z } from 'zod';

export class SqlProperties extends ConfigurationProperties(
  'vernal.sql',
  z.object({
    init: z.object({
      mode: z
        .enum(['embedded', 'always', 'never'])
        .default('embedded')
        .describe('Where the scripts run; `embedded` is the in-memory database only.'),
      schemaLocations: z.array(z.string()).optional().describe('By default `schema.sql`, if it exists.'),
      dataLocations: z.array(z.string()).optional().describe('By default `data.sql`, if it exists.'),
    }),
    migrations: z.object({
      enabled: z.boolean().default(true).describe('Applies pending migrations at the start.'),
      location: z.string().optional().describe('The folder of migrations; by default `db/migrations`, if it exists.'),
      baseline: z.string().optional().describe('The last version that a database from another tool already has.'),
    }),
  }),
) {}
