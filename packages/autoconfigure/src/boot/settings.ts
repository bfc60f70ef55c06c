import { ConfigurationProperties } from '@vernal/core';
import { CLOUD_PLATFORMS } from '@vernal/core/internal';
import { z } from 'zod';
import { WEB_TYPES } from '../platform/web-application-type.js';

export class MainProperties extends ConfigurationProperties(
  'vernal.main',
  z.object({
    webApplicationType: z
      .enum(WEB_TYPES)
      .optional()
      .describe('By default `server` with a web starter, and `none` without.'),
    cloudPlatform: z.enum(CLOUD_PLATFORMS).optional().describe('Overrides the detected platform.'),
    debug: z
      .boolean()
      .default(false)
      .describe('Prints the condition report and where the time went, as `--debug` does.'),
  }),
) {}

export class AutoConfigureProperties extends ConfigurationProperties(
  'vernal.autoconfigure',
  z.object({
    enabled: z.boolean().default(true).describe('`false` turns every auto-configuration off.'),
    exclude: z.array(z.string()).default([]).describe('The export names of auto-configurations to leave out.'),
  }),
) {}
