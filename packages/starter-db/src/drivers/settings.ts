import { type Environment, type Modules, VernalError } from '@vernal/core';
import { fileURLToPath } from 'node:url';
import { type Address, addressOf } from '../url/address.js';
import { DataSourceProperties } from '../url/data-source-properties.js';
import { DRIVERS, type Target } from '../url/target.js';
import { type Tls, tlsOf } from '../url/tls.js';

export const OWN_FOLDER = fileURLToPath(new URL('.', import.meta.url));

/** All that a driver needs to connect. */
export interface Settings extends Omit<Address, 'warnings'> {
  readonly url: string;
  readonly origin: string | undefined;
  readonly connectTimeout: number;
  readonly idleTimeout: number;
  readonly poolSize: number;
  /** 0 for none. */
  readonly queryTimeout: number;
  readonly isPortable: boolean;
  /** Absent: as the driver has it. */
  readonly tls: Tls | false | undefined;
  readonly cwd: string;
  readonly warn: (warning: string) => void;
  /** The driver's module, from the application if it has one. */
  readonly loadDriver: () => Promise<any>;
  /** Another module from there, or `undefined` if it is not installed. */
  readonly loadOptional: (name: string) => Promise<any>;
}

export function settingsOf(
  properties: DataSourceProperties,
  target: Target,
  { environment: { resources }, modules }: { environment: Environment; modules: Modules },
  warn: Settings['warn'],
): Settings {
  const { url, origin, database } = target;
  const { warnings, ...address } = addressOf(target);
  for (const warning of warnings) warn(warning);
  const { user, password } = address.options;
  const defaults = DataSourceProperties.schema.parse({ pool: {}, tls: {} });
  /** A property that has been changed beats the URL. */
  const either = (read: (from: typeof defaults) => number, inUrl: number | undefined): number =>
    read(properties) === read(defaults) ? (inUrl ?? read(properties)) : read(properties);
  const nearby = modules.alsoFrom(OWN_FOLDER);
  const loadOptional = async (name: string): Promise<unknown> =>
    nearby.isPresent(name) ? (await nearby.load(name)).default : undefined;
  return {
    ...address,
    url,
    origin,
    options: {
      ...address.options,
      user: properties.username ?? target.username ?? user,
      password: properties.password ?? target.password ?? password,
    },
    connectTimeout: either((from) => from.connectTimeout, address.connectTimeout),
    idleTimeout: either((from) => from.pool.idleTimeout, address.idleTimeout),
    poolSize: either((from) => from.pool.size, address.poolSize),
    queryTimeout: properties.queryTimeout ?? 0,
    isPortable: properties.portable,
    tls: tlsOf(address, properties.tls, origin!, (location) => resources.readText(location)),
    cwd: resources.cwd,
    warn,
    loadOptional,
    async loadDriver() {
      const driver = DRIVERS[database!];
      const loaded = await loadOptional(driver);
      if (loaded) return loaded;
      throw new VernalError({
        description: `${origin} needs the driver ${driver}, which is not installed.`,
        action: `Run npm install ${driver}`,
      });
    },
  };
}
