import {
  AutoConfiguration,
  ConditionalOnMissingBean,
  ConditionalOnSingleCandidate,
  Logger,
} from '@vernal/autoconfigure';
import { Bean, Lazy, optional, PlanCheck, type PlanView, type Problem } from '@vernal/core';
import { Kysely } from 'kysely';
import { DataSource } from '../source/data-source.js';
import { TransactionManager } from '../source/transactional.js';

/** Supplies the `TransactionManager` that `@Transactional()` uses. */
@AutoConfiguration()
@ConditionalOnSingleCandidate(DataSource)
export class TransactionAutoConfiguration {
  /** @internal */
  @Bean({ type: TransactionManager, inject: [DataSource, optional(Logger)] })
  @ConditionalOnMissingBean()
  @PlanCheck(checkKyselyJoins)
  @Lazy()
  transactionManager(dataSource: DataSource, logger?: Logger): TransactionManager {
    return new TransactionManager(dataSource, logger);
  }
}

/** A Kysely with connections of its own would run outside every transaction, and nobody would notice. */
function checkKyselyJoins(plan: PlanView): Problem[] {
  const [db, manager, dataSource] = [Kysely, TransactionManager, DataSource].map((type) => plan.injected(type));
  const user = manager && plan.beans.find(({ dependencies }) => dependencies.includes(manager));
  if (!user || !db || !dataSource || db.isReplacement || plan.reaches(db, dataSource)) return [];
  return [
    {
      description: `${plan.describeBean(user)} uses transactions, but ${plan.describeBean(db)} is not built on the DataSource, so its queries would not join them.`,
      action:
        'Inject the DataSource there, and write new Kysely({ dialect: dataSource.dialect }). For another database, define a DataSource bean too.',
    },
  ];
}
