import { ConfigurationProperties, duration } from '@vernal/core';
import { z } from 'zod';

export class ManagementProperties extends ConfigurationProperties(
  'management',
  z.object({
    endpoints: z.object({
      expose: z
        .array(z.enum(['health', 'conditions', 'beans', 'env', '*']))
        .default([])
        .describe('The endpoints to serve besides `health`. They have no login of their own.'),
    }),
    health: z.object({
      showDetails: z
        .boolean()
        .default(false)
        .describe("Adds each indicator's status and details to `/actuator/health`."),
      timeout: duration({ min: 0 }).default(3000).describe('An indicator that takes longer counts as down.'),
    }),
  }),
) {}
