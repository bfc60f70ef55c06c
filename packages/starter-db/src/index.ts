export type { PoolUse, QueryObserver } from './connection/connections.js';
export { type DataSourceSettings, openDataSource } from './drivers/open.js';
export { type ConstraintViolation, constraintViolationOf } from './engines/constraints.js';
export { DataSource, type DataSourceOptions } from './source/data-source.js';
export {
  openTransactions,
  Transactional,
  TransactionalEventListener,
  TransactionManager,
} from './source/transactional.js';
export { TransactionError } from './transactions/errors.js';
export type { TransactionOptions } from './transactions/options.js';

// For `exclude`, `before` and `after`, and for tests with the context runner.
export {
  MysqlAutoConfiguration,
  PostgresAutoConfiguration,
  SqliteAutoConfiguration,
} from './configuration/driver-auto-configurations.js';
export { KyselyAutoConfiguration } from './configuration/kysely-auto-configuration.js';
export { SqlAutoConfiguration } from './configuration/sql-auto-configuration.js';
export { TransactionAutoConfiguration } from './configuration/transaction-auto-configuration.js';
