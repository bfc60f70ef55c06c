import { ConfigurationProperties } from '@vernal/core';
import { z } from 'zod';

export class SampleProperties extends ConfigurationProperties(
  'sample-prefix',
  z.object({
    enabled: z.boolean().default(true).describe('Supplies a SampleClient.'),
    name: z.string().default('default').describe("The client's name."),
  }),
) {}
