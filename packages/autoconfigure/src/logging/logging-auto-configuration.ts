import { Bean, Environment } from '@vernal/core';
import { ConditionalOnMissingBean } from '../conditions/on-bean.js';
import { AutoConfiguration } from '../discovery/auto-configuration.js';
import { createLogger, Logger } from './logger.js';
import { LoggingProperties } from './logging-properties.js';

/** Supplies the `Logger`. Every application has it, with or without starters. */
@AutoConfiguration({ order: -1000 })
export class LoggingAutoConfiguration {
  // The name leaves `logger` free for a bean of the application's own, of whatever type.
  @Bean({ type: Logger, inject: [LoggingProperties, Environment] })
  @ConditionalOnMissingBean()
  vernalLogger(properties: LoggingProperties, environment: Environment): Logger {
    return createLogger(properties, environment);
  }
}
