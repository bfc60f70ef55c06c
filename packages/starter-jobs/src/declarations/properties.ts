import { ConfigurationProperties, dataSize, duration } from '@vernal/core';
import { z } from 'zod';

export class JobProperties extends ConfigurationProperties(
  'vernal.jobs',
  z.object({
    worker: z.boolean().default(true).describe('`false` makes an instance that only enqueues.'),
    maxSize: dataSize()
      .refine((size) => size <= 8 * 1024 * 1024, 'expected at most 8MB')
      .default(256 * 1024)
      .describe("The most that a job's stored data may take."),
    pollInterval: duration({ min: 10, max: 3_600_000 })
      .default(500)
      .describe('How often to look for jobs that are due, or that others have added.'),
    lease: duration({ min: 1000, max: 3_600_000 })
      .default(30_000)
      .describe('A worker that is silent for this long counts as dead. On PostgreSQL, less than 10s counts as 10s.'),
    shutdownTimeout: duration({ min: 0, max: 86_400_000 })
      .default(30_000)
      .describe('How long running jobs and schedules may take to finish.'),
  }),
) {}

export class SchedulingProperties extends ConfigurationProperties(
  'vernal.scheduling',
  z.object({ enabled: z.boolean().default(true).describe('`false` stops all schedules, as in `bootstrapForTest`.') }),
) {}
