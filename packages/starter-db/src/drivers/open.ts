import type { Logger } from '@vernal/autoconfigure';
import { ApplicationContext, Environment, VernalError } from '@vernal/core';
import type { DataSource } from '../source/data-source.js';
import { DataSourceProperties } from '../url/data-source-properties.js';
import { type Target, targetOfUrl } from '../url/target.js';
import { openMysql } from './mysql.js';
import { openPostgres } from './postgres.js';
import { settingsOf } from './settings.js';
import { openSqlite } from './sqlite.js';

/** The keys of `vernal.datasource`, as an object. */
export interface DataSourceSettings {
  readonly url: string;
  readonly username?: string;
  readonly password?: string;
  readonly connectTimeout?: number | string;
  readonly queryTimeout?: number | string;
  readonly portable?: boolean;
  readonly pool?: { readonly size?: number; readonly idleTimeout?: number | string };
  readonly tls?: Partial<DataSourceProperties['tls']>;
}

/** A misspelt setting is refused: it could leave a connection without TLS. */
function propertiesOf(settings: DataSourceSettings): DataSourceProperties {
  const { schema } = DataSourceProperties;
  const { pool, tls } = schema.shape;
  const strict = schema.extend({ pool: pool.strict().prefault({}), tls: tls.strict().prefault({}) }).strict();
  const { data, error } = strict.safeParse(settings);
  if (data) return new DataSourceProperties(data);
  throw new VernalError({
    description: 'openDataSource() cannot use its settings.',
    details: error.issues.map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message)),
    action: 'Give it the keys of vernal.datasource, in camel case.',
  });
}

/** Opens a database as the starter would, for a `DataSource` bean of your own. Locations start at the working directory. */
export async function openDataSource(settings: DataSourceSettings): Promise<DataSource> {
  const properties = propertiesOf(settings);
  const target = targetOfUrl(settings.url, 'The url given to openDataSource()');
  if (target.database === undefined) {
    throw new VernalError({
      description: `${target.origin} names no database that this starter knows.`,
      action: 'Write sqlite:path, postgres://… or mysql://….',
    });
  }
  return open(properties, target, new ApplicationContext({ environment: new Environment() }));
}

/** Opens the database that `target` names. Without a logger, warnings are the process's own. */
export async function open(
  properties: DataSourceProperties,
  target: Target,
  context: ApplicationContext,
  logger?: Logger,
): Promise<DataSource> {
  const warn = (warning: string): void => (logger ? logger.warn(warning) : process.emitWarning(warning));
  const openers = { sqlite: openSqlite, postgresql: openPostgres, mysql: openMysql };
  return openers[target.database!](settingsOf(properties, target, context, warn));
}
