import { AutoConfiguration, ConditionalOnClass, ConditionalOnMissingBean } from '@vernal/autoconfigure';
import { ApplicationContext, Bean, Lazy } from '@vernal/core';
import { DataSource } from '../connection/data-source.js';
import { DataSourceProperties } from '../connection/data-source-properties.js';
import { ConditionalOnDatabase } from '../connection/on-database.js';
import { openMysql } from './mysql.js';
import { settingsOf } from './settings.js';

/** Connects to MySQL or MariaDB when the URL or a service binding points at it. */
@AutoConfiguration()
@ConditionalOnDatabase('mysql')
@ConditionalOnClass('mysql2')
export class MysqlAutoConfiguration {
  /** @internal */
  @Bean({ type: DataSource, inject: [DataSourceProperties, ApplicationContext] })
  @ConditionalOnMissingBean()
  @Lazy()
  dataSource(properties: DataSourceProperties, context: ApplicationContext): Promise<DataSource> {
    return openMysql(settingsOf(properties, context));
  }
}
