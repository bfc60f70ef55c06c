import { type ApplicationContext, VernalError } from '@vernal/core';
import { Kysely, sql } from 'kysely';
import { fileURLToPath } from 'node:url';
import type { DataSource } from '../connection/data-source.js';
import type { DataSourceProperties } from '../connection/data-source-properties.js';
import { DRIVERS, type Target, targetOf } from '../connection/target.js';

export const OWN_FOLDER = fileURLToPath(new URL('.', import.meta.url));

export interface Tls {
  readonly rejectUnauthorized: boolean;
  readonly ca?: string;
  readonly cert?: string;
  readonly key?: string;
}

/** All that a driver needs to connect. */
export interface Settings extends Target {
  readonly connectTimeout: number;
  readonly pool: DataSourceProperties['pool'];
  /** Absent: as the URL says. */
  readonly tls: Tls | false | undefined;
  readonly cwd: string;
  /** The driver's module, from the application if it has one. */
  readonly loadDriver: () => Promise<any>;
  /** Another module from there, or `undefined` if it is not installed. */
  readonly loadOptional: (name: string) => Promise<any>;
}

export function settingsOf(
  properties: DataSourceProperties,
  context: ApplicationContext,
  target: Target = targetOf(context.environment),
): Settings {
  const { resources } = context.environment;
  const { enabled, verify, ca, certificate, key } = properties.tls;
  const read = (location: string | undefined): string | undefined => location && resources.readText(location);
  const isTls = enabled ?? ((ca ?? certificate) ? true : undefined);
  const modules = context.modules.alsoFrom(OWN_FOLDER);
  const loadOptional = async (name: string): Promise<unknown> =>
    modules.isPresent(name) ? (await modules.load(name)).default : undefined;
  return {
    ...target,
    username: properties.username ?? target.username,
    password: properties.password ?? target.password,
    connectTimeout: properties.connectTimeout,
    pool: properties.pool,
    tls: isTls && { rejectUnauthorized: verify, ca: read(ca), cert: read(certificate), key: read(key) },
    cwd: resources.cwd,
    loadOptional,
    async loadDriver() {
      const driver = DRIVERS[target.database!];
      const loaded = await loadOptional(driver);
      if (loaded) return loaded;
      throw new VernalError({
        description: `${target.origin} needs the driver ${driver}, which is not installed.`,
        action: `Run npm install ${driver}`,
      });
    },
  };
}

export function serverUrl({ url, origin }: Settings): URL {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  // An unescaped / ? or # in a password ends the host early, and the rest of the password would be taken for a path.
  if (
    parsed &&
    /^\w+:\/\//.test(url) &&
    !(parsed.pathname + parsed.hash).includes('@') &&
    !/^\?[^=]*@/.test(parsed.search)
  )
    return parsed;
  throw new VernalError({
    description: `${origin} is not a valid URL.`,
    action:
      'Write scheme://user:password@host:port/database. Percent-encode signs in the password, or set vernal.datasource.password.',
  });
}

/** Makes the first connection, so that a database that cannot be reached fails the start rather than a request. */
export async function connected(
  dataSource: DataSource,
  url: URL,
  { database, origin, password }: Settings,
): Promise<DataSource> {
  try {
    await sql`select 1`.execute(new Kysely({ dialect: dataSource.dialect }));
    return dataSource;
  } catch (error) {
    await dataSource.close().catch(() => undefined);
    const causes = (error instanceof AggregateError ? error.errors : [error]) as Error[];
    const message = causes.map((cause) => cause.message).join('; ');
    throw new VernalError({
      description: `Cannot connect to ${database} at ${url.host}${url.pathname}: ${password && password.length > 3 ? message.replaceAll(password, '******') : message}`,
      details: [`Set by ${origin}`],
      action: 'Check that the server is running there, and check the user, the password and the name of the database.',
    });
  }
}
