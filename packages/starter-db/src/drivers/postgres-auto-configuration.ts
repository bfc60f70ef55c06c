import { AutoConfiguration, ConditionalOnClass, ConditionalOnMissingBean } from '@vernal/autoconfigure';
import { ApplicationContext, Bean, Lazy } from '@vernal/core';
import { DataSource } from '../connection/data-source.js';
import { DataSourceProperties } from '../connection/data-source-properties.js';
import { ConditionalOnDatabase } from '../connection/on-database.js';
import { openPostgres } from './postgres.js';
import { settingsOf } from './settings.js';

/** Connects to PostgreSQL when the URL or a service binding points at it. */
@AutoConfiguration()
@ConditionalOnDatabase('postgresql')
@ConditionalOnClass('pg')
export class PostgresAutoConfiguration {
  /** @internal */
  @Bean({ type: DataSource, inject: [DataSourceProperties, ApplicationContext] })
  @ConditionalOnMissingBean()
  @Lazy()
  dataSource(properties: DataSourceProperties, context: ApplicationContext): Promise<DataSource> {
    return openPostgres(settingsOf(properties, context));
  }
}
