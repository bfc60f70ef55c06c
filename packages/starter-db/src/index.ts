export { DataSource, type DataSourceOptions } from './connection/data-source.js';
export { type DataSourceSettings, openDataSource } from './drivers/open.js';
export { TransactionError, type TransactionOptions } from './transactions/options.js';
export { Transactional, TransactionManager } from './transactions/transactional.js';

// For `exclude`, `before` and `after`, and for tests with the context runner.
export { MysqlAutoConfiguration } from './drivers/mysql-auto-configuration.js';
export { PostgresAutoConfiguration } from './drivers/postgres-auto-configuration.js';
export { SqliteAutoConfiguration } from './drivers/sqlite-auto-configuration.js';
export { SqlAutoConfiguration } from './initialization/sql-auto-configuration.js';
export { KyselyAutoConfiguration } from './query/kysely-auto-configuration.js';
export { TransactionAutoConfiguration } from './transactions/transaction-auto-configuration.js';
