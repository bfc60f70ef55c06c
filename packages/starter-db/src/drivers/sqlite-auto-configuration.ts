import { AutoConfiguration, ConditionalOnClass, ConditionalOnMissingBean, Logger } from '@vernal/autoconfigure';
import { ApplicationContext, Bean, Lazy, optional } from '@vernal/core';
import { DataSource } from '../connection/data-source.js';
import { DataSourceProperties } from '../connection/data-source-properties.js';
import { ConditionalOnDatabase } from '../connection/on-database.js';
import { settingsOf } from './settings.js';
import { openSqlite } from './sqlite.js';

/** Opens the SQLite file that the URL names or, with no URL, a database in memory. */
@AutoConfiguration()
@ConditionalOnDatabase('sqlite')
@ConditionalOnClass('better-sqlite3')
export class SqliteAutoConfiguration {
  // Lazy, so that it stays unopened beside a Kysely that has a connection of its own.
  /** @internal */
  @Bean({ type: DataSource, inject: [DataSourceProperties, ApplicationContext, optional(Logger)] })
  @ConditionalOnMissingBean()
  @Lazy()
  dataSource(properties: DataSourceProperties, context: ApplicationContext, logger?: Logger): Promise<DataSource> {
    const settings = settingsOf(properties, context);
    if (!settings.origin)
      logger?.info(
        'Using an in-memory SQLite database, which is lost on exit. Set vernal.datasource.url to keep data.',
      );
    return openSqlite(settings);
  }
}
