import { AutoConfiguration, ConditionalOnClass, ConditionalOnMissingBean, Logger } from '@vernal/autoconfigure';
import { ApplicationContext, Bean, Lazy, optional, PlanCheck } from '@vernal/core';
import { open } from '../drivers/open.js';
import { DataSource } from '../source/data-source.js';
import { DataSourceProperties } from '../url/data-source-properties.js';
import { targetOf } from '../url/target.js';
import { checkUrlCanBeFollowed, ConditionalOnDatabase } from './on-database.js';

// Each bean is lazy, so that it stays unopened beside a Kysely that has a connection of its own.
const NEEDS = [DataSourceProperties, ApplicationContext, optional(Logger)] as const;

/** Opens the SQLite file that the URL names or, with no URL, a database in memory. */
@AutoConfiguration()
@ConditionalOnDatabase('sqlite')
@ConditionalOnClass('better-sqlite3')
export class SqliteAutoConfiguration {
  /** @internal */
  @Bean({ type: DataSource, inject: NEEDS })
  @ConditionalOnMissingBean()
  @PlanCheck(checkUrlCanBeFollowed)
  @Lazy()
  dataSource(properties: DataSourceProperties, context: ApplicationContext, logger?: Logger): Promise<DataSource> {
    const target = targetOf(context.environment);
    if (!target.origin)
      logger?.info(
        'Using an in-memory SQLite database, which is lost on exit. Set vernal.datasource.url to keep data.',
      );
    return open(properties, target, context, logger);
  }
}

/** Connects to PostgreSQL when the URL or a service binding points at it. */
@AutoConfiguration()
@ConditionalOnDatabase('postgresql')
@ConditionalOnClass('pg')
export class PostgresAutoConfiguration {
  /** @internal */
  @Bean({ type: DataSource, inject: NEEDS })
  @ConditionalOnMissingBean()
  @PlanCheck(checkUrlCanBeFollowed)
  @Lazy()
  dataSource(properties: DataSourceProperties, context: ApplicationContext, logger?: Logger): Promise<DataSource> {
    return open(properties, targetOf(context.environment), context, logger);
  }
}

/** Connects to MySQL or MariaDB when the URL or a service binding points at it. */
@AutoConfiguration()
@ConditionalOnDatabase('mysql')
@ConditionalOnClass('mysql2')
export class MysqlAutoConfiguration {
  /** @internal */
  @Bean({ type: DataSource, inject: NEEDS })
  @ConditionalOnMissingBean()
  @PlanCheck(checkUrlCanBeFollowed)
  @Lazy()
  dataSource(properties: DataSourceProperties, context: ApplicationContext, logger?: Logger): Promise<DataSource> {
    return open(properties, targetOf(context.environment), context, logger);
  }
}
