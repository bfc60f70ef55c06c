import { ConfigurationProperties, duration } from '@vernal/core';
import { z } from 'zod';

export class ManagementProperties extends ConfigurationProperties(
  'management',
  z.object({
    endpoints: z.object({
      expose: z
        .array(z.string())
        .default([])
        .describe('The endpoints to serve besides `health`, or `*`. Only the security starter guards them.'),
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
