import {
  AutoConfiguration,
  ConditionalOnMissingBean,
  ConditionalOnSingleCandidate,
  HealthIndicator,
} from '@vernal/autoconfigure';
import { Bean, PlanCheck } from '@vernal/core';
import { Kysely, sql } from 'kysely';
import { DataSource } from '../source/data-source.js';
import { JoiningKysely } from '../source/kysely.js';
import { checkUrlIsServed } from './on-database.js';

/** Supplies `Kysely` on the data source, or on the primary one of several, and reports its health. */
@AutoConfiguration()
@PlanCheck(checkUrlIsServed)
export class KyselyAutoConfiguration {
  /** @internal */
  @Bean({ type: Kysely, inject: [DataSource] })
  @ConditionalOnMissingBean()
  @ConditionalOnSingleCandidate(DataSource)
  kysely(dataSource: DataSource): Kysely<any> {
    return new JoiningKysely(dataSource);
  }

  /** @internal */
  @Bean({ type: HealthIndicator, inject: [Kysely] })
  @ConditionalOnMissingBean({ name: 'dbHealthIndicator' })
  @ConditionalOnSingleCandidate(Kysely)
  dbHealthIndicator(db: Kysely<any>): HealthIndicator {
    return { health: () => sql`select 1`.execute(db).then(() => ({ status: 'UP' })) };
  }
}
