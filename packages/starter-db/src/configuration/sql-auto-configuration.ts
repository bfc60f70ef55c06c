import { AutoConfiguration, ConditionalOnBean, ConditionalOnMissingBean, Logger } from '@vernal/autoconfigure';
import { anyOf, ApplicationContext, Bean, optional, Order, PlanCheck } from '@vernal/core';
import { Kysely } from 'kysely';
import { checkMigrations, DatabaseInitializer } from '../migrations/initializer.js';
import { SqlProperties } from '../scripts/sql-properties.js';
import { DataSource } from '../source/data-source.js';

/** Applies `db/migrations`, and then `schema.sql` and `data.sql`, before any bean can use the database. */
@AutoConfiguration()
@anyOf(ConditionalOnBean(DataSource), ConditionalOnBean(Kysely))
export class SqlAutoConfiguration {
  /** @internal */
  @Bean({ type: DatabaseInitializer, inject: [SqlProperties, ApplicationContext, optional(Logger)] })
  @ConditionalOnMissingBean({ name: 'databaseInitializer' })
  @PlanCheck(checkMigrations)
  // First among post-processors, since another may need the database.
  @Order(Number.MIN_SAFE_INTEGER)
  databaseInitializer(properties: SqlProperties, context: ApplicationContext, logger?: Logger): DatabaseInitializer {
    return new DatabaseInitializer(properties, context.plan.view, logger);
  }
}
