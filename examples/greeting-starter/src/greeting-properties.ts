import { ConfigurationProperties } from '@vernal/core';
import { z } from 'zod';

export class GreetingProperties extends ConfigurationProperties(
  'greeting',
  z.object({
    enabled: z.boolean().default(true).describe('Supplies a Greeter.'),
    template: z.string().default('Hello, {name}!').describe('The greeting; {name} stands for the name.'),
  }),
) {}
