import type { Named } from '../discovery/order.js';
import { LoggingAutoConfiguration } from '../logging/logging-auto-configuration.js';
import { RedisAutoConfiguration } from '../redis/redis-auto-configuration.js';

/** The auto-configurations that need no manifest. */
export const BUILT_IN: readonly Named[] = [
  { name: 'LoggingAutoConfiguration', type: LoggingAutoConfiguration },
  { name: 'RedisAutoConfiguration', type: RedisAutoConfiguration },
];
