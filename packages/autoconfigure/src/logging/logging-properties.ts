import { ConfigurationProperties } from '@vernal/core';
import { z } from 'zod';

export class LoggingProperties extends ConfigurationProperties(
  'logging',
  z.object({
    level: z
      .enum(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'])
      .default('info')
      .describe('The least level that is logged.'),
    format: z
      .enum(['auto', 'json', 'pretty'])
      .default('auto')
      .describe('`auto` is readable in a terminal, and JSON lines otherwise.'),
  }),
) {}
