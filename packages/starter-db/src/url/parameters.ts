// Every URL parameter of libpq, pg, JDBC, Prisma, mysql2, the mysql client and SQLite that we know, and what we do with it.
import type { Database } from '../engines/engine.js';

/** `on` asks for TLS and leaves open how much is verified; `encrypt` says that nothing is. */
export type TlsMode = 'off' | 'prefer' | 'encrypt' | 'on' | 'verify-ca' | 'verify-full';

/** What the parameters of a URL add up to. */
export interface Wishes {
  readonly database: Database;
  /** Options of the driver, by its own names. */
  readonly options: Record<string, unknown>;
  readonly tlsModes: { readonly mode: TlsMode; readonly parameter: string }[];
  /** Paths of PEM files. */
  readonly tlsFiles: { ca?: string; cert?: string; key?: string };
  readonly tlsOptions: Record<string, unknown>;
  /** Something says that the certificate need not be verified. */
  isLax?: boolean;
  searchPath?: string;
  readonly pragmas: string[];
  poolSize?: number;
  connectTimeout?: number;
  idleTimeout?: number;
}

/** Why a parameter is not followed. The start fails where data or access is at stake, and warns otherwise. */
export interface Objection {
  readonly isFatal: boolean;
  readonly action: string;
}

type Rule = (value: string, wishes: Wishes, name: string) => Objection | void;

const refuse = (action: string): Objection => ({ isFatal: true, action });
const harmless: Rule = () => undefined;
const refused =
  (action: string): Rule =>
  () =>
    refuse(action);
const ignored =
  (action: string): Rule =>
  () => ({ isFatal: false, action });
const harmlessIf =
  (values: RegExp, otherwise: Rule): Rule =>
  (value, ...rest) =>
    values.test(value.toLowerCase()) ? undefined : otherwise(value, ...rest);
const option =
  (name: string, read: (value: string) => unknown = String): Rule =>
  (value, { options }) =>
    void (options[name] = read(value));
const oneHost =
  (name: string): Rule =>
  (value, wishes) =>
    value.includes(',') ? refuse(ONE_HOST) : option(name)(value, wishes, name);

const TRUE = /^(true|yes|on|1)$/i;
const FALSE = /^(false|no|off|0)$/i;
export const ONE_HOST = 'Name one host: the primary, or a proxy or DNS name that follows it.';

const flag =
  (follow: (isOn: boolean, wishes: Wishes, name: string) => unknown): Rule =>
  (value, wishes, name) =>
    TRUE.test(value) || FALSE.test(value)
      ? void follow(TRUE.test(value), wishes, name)
      : refuse('Write true or false.');

/** 0 means no limit to most tools, and leaves our default. */
const amount =
  (key: 'poolSize' | 'connectTimeout' | 'idleTimeout', unit: number): Rule =>
  (value, wishes) =>
    /^\d{1,6}$/.test(value)
      ? void (wishes[key] = Number(value) * unit || undefined)
      : { isFatal: false, action: 'Write a whole number.' };

const TLS_WORDS: readonly (readonly [RegExp, TlsMode])[] = [
  [/^(false|no|off|0|disabled?)$/, 'off'],
  [/^(allow|prefer(red)?)$/, 'prefer'],
  [/^(noverify|skipverify|trust|acceptinvalidcerts)$/, 'encrypt'],
  [/^(true|yes|on|1|required?)$/, 'on'],
  [/^verifyca$/, 'verify-ca'],
  [/^(verifyfull|verifyidentity|strict)$/, 'verify-full'],
];

const asks = (mode: TlsMode, wishes: Wishes, parameter: string): void => void wishes.tlsModes.push({ mode, parameter });

const tlsMode: Rule = (value, wishes, name) => {
  const word = plainName(value);
  const mode = TLS_WORDS.find(([words]) => words.test(word))?.[1];
  if (mode === undefined) return refuse('Write disable, prefer, require, verify-ca or verify-full.');
  // pg has always verified under `require`, and mysql2's users have never had that.
  asks(wishes.database === 'mysql' && word.startsWith('require') ? 'encrypt' : mode, wishes, `${name}=${value}`);
};

/** mysql2 also takes the options of a TLS connection as JSON. */
const mysqlSsl: Rule = (value, wishes, name) => {
  if (value === 'Amazon RDS') return asks('verify-full', wishes, name);
  if (!value.startsWith('{')) return tlsMode(value, wishes, name);
  const given = json(value);
  if (typeof given !== 'object') return refuse('Write valid JSON, or true.');
  const { rejectUnauthorized, verifyIdentity } = Object.assign(wishes.tlsOptions, given);
  asks(rejectUnauthorized === false ? 'encrypt' : verifyIdentity ? 'verify-full' : 'verify-ca', wishes, name);
};

const tlsFile =
  (key: keyof Wishes['tlsFiles']): Rule =>
  (value, wishes, name) => {
    if (key === 'ca' && value === 'system') asks('verify-full', wishes, `${name}=system`);
    else wishes.tlsFiles[key] = value;
  };

const tlsVersion =
  (key: string, pick: number): Rule =>
  (value, { tlsOptions }) => {
    const versions = value.split(',').map((each) => each.trim());
    if (!versions.every((each) => /^TLSv1(\.[123])?$/.test(each))) return refuse('Write TLSv1.2 or TLSv1.3.');
    tlsOptions[key] = versions.sort().at(pick);
  };

/** Prisma's `schema` is one name, and the others are search paths. */
const searchPath =
  (isOneName: boolean): Rule =>
  (value, wishes) =>
    void (wishes.searchPath = isOneName && value !== 'public' ? `"${value.replaceAll('"', '""')}"` : value);

/** A setting of PostgreSQL's that the connection starts with. */
const startup =
  (name: string): Rule =>
  (value, { options }) =>
    void (options.startup = { ...(options.startup as object), [name]: value });

const pragma =
  (name: string): Rule =>
  (value, { pragmas }) =>
    /^-?\w+$/.test(value) ? void pragmas.push(`${name} = ${value}`) : refuse('Write one word or number.');

const sqliteMode: Rule = (value, { options }) => {
  const meaning = { ro: { readonly: true }, rw: { fileMustExist: true }, rwc: {}, memory: { isInMemory: true } }[value];
  return meaning ? void Object.assign(options, meaning) : refuse('Write ro, rw, rwc or memory.');
};

const mysqlZone: Rule = (value, wishes, name) => {
  // A + in a URL arrives as a space.
  const zone = value.replace(/^ /, '+');
  return /^(local|Z|[+-]\d\d:\d\d)$/.test(zone) ? void (wishes.options.timezone = zone) : inUtc(value, wishes, name);
};
const inUtc = harmlessIf(/^((etc\/)?(utc|gmt)|z|.00:00)$/, ignored('Remove it. Times are exchanged in UTC.'));

const OTHER_TLS = refused('Remove it, and give PEM files in vernal.datasource.tls.ca, certificate and key.');
const UNSUPPORTED = refused('Remove it, or define a DataSource bean on a dialect of your own.');
const USE_QUERY_TIMEOUT = harmlessIf(/^0$/, ignored('Remove it, and set vernal.datasource.query-timeout.'));

const each = (names: string, rule: (name: string) => Rule): Record<string, Rule> =>
  Object.fromEntries(names.split(' ').map((name) => [name, rule(name)]));

/** Each key lists names with a space between them. */
const TABLE: Readonly<Record<Database | 'servers', Readonly<Record<string, Rule>>>> = {
  servers: {
    'user username': option('user'),
    password: option('password'),
    'dbname database': option('database'),
    host: oneHost('host'),
    port: oneHost('port'),
    'ssl sslmode tls sslaccept': tlsMode,
    'sslrootcert sslca serverSslCert': tlsFile('ca'),
    sslcert: tlsFile('cert'),
    sslkey: tlsFile('key'),
    sslpassword: (value, { tlsOptions }) => void (tlsOptions.passphrase = value),
    requireSSL: flag((isOn, wishes, name) => (isOn ? asks('on', wishes, name) : (wishes.isLax = true))),
    'sslidentity sslcertmode sslcrl sslcrldir sslcapath sslcrlpath sslhostnameverifier': OTHER_TLS,
    'connection_limit maxPoolSize': amount('poolSize', 1),
    max_idle_connection_lifetime: amount('idleTimeout', 1000),
    'pool_timeout max_connection_lifetime': ignored('Remove it. See connect-timeout and pool under vernal.datasource.'),
    socket_timeout: USE_QUERY_TIMEOUT,
    'pgbouncer statement_cache_size tcpKeepAlive tcpNoDelay loggerLevel loggerFile': harmless,
  },
  postgresql: {
    hostaddr: ignored('Remove it, and write the address as the host.'),
    'connect_timeout loginTimeout': amount('connectTimeout', 1000),
    ...each('options application_name fallback_application_name client_encoding replication sslnegotiation', option),
    ...each('statement_timeout lock_timeout idle_in_transaction_session_timeout', startup),
    query_timeout: option('query_timeout', Number),
    binary: flag((isOn, { options }) => (options.binary = isOn)),
    timezone: startup('TimeZone'),
    'currentSchema search_path': searchPath(false),
    schema: searchPath(true),
    readOnly: flag((isOn, wishes) => isOn && startup('default_transaction_read_only')('on', wishes, '')),
    uselibpqcompat: flag((isOn, wishes) => (wishes.isLax = isOn)),
    sslfactory: (value, wishes) =>
      value.endsWith('.NonValidatingFactory')
        ? void (wishes.isLax = true)
        : harmlessIf(/\.(defaultjavasslfactory|libpqfactory)$/, OTHER_TLS)(value, wishes, ''),
    ssl_min_protocol_version: tlsVersion('minVersion', 0),
    ssl_max_protocol_version: tlsVersion('maxVersion', -1),
    // pg binds the channel where it can and never insists, so a verified certificate keeps out the man in the middle.
    channel_binding: harmlessIf(/^(prefer|disable)$/, (_, wishes, name) => {
      wishes.options.enableChannelBinding = true;
      asks('verify-full', wishes, `${name}=require`);
    }),
    gssencmode: harmlessIf(/^(disable|prefer|allow)$/, UNSUPPORTED),
    'target_session_attrs targetServerType': harmlessIf(/^(any|prefer.*)$/, ignored(ONE_HOST)),
    'service passfile require_auth requirepeer oauth_issuer oauth_client_id oauth_client_secret oauth_scope':
      UNSUPPORTED,
    'keepalives keepalives_idle keepalives_interval keepalives_count tcp_user_timeout sslsni sslcompression': harmless,
    'load_balance_hosts loadBalanceHosts hostRecheckSeconds krbsrvname gsslib gssdelegation': harmless,
    'prepareThreshold preparedStatementCacheQueries preparedStatementCacheSizeMiB preferQueryMode': harmless,
    'reWriteBatchedInserts defaultRowFetchSize binaryTransfer stringtype assumeMinServerVersion': harmless,
  },
  mysql: {
    ssl: mysqlSsl,
    useSSL: tlsMode,
    'verifyServerCertificate sslVerifyServerCert': flag((isOn, wishes, name) =>
      isOn ? asks('verify-ca', wishes, name) : (wishes.isLax = true),
    ),
    trustServerCertificate: flag((isOn, wishes) => (wishes.isLax = isOn)),
    'tlsVersions tls-version enabledTLSProtocols': tlsVersion('minVersion', 0),
    'ssl-cipher': (value, { tlsOptions }) => void (tlsOptions.ciphers = value),
    'socket socketPath unix_socket': option('socketPath', (path) => path.replace(/^\((.*)\)$/, '$1')),
    // JDBC's connectTimeout counts milliseconds, and the connect_timeout of all others seconds.
    connectTimeout: (value, wishes, name) =>
      amount('connectTimeout', /[-_]/.test(name) ? 1000 : 1)(value, wishes, name),
    idleTimeout: amount('idleTimeout', 1),
    'charset default-character-set': option('charset'),
    'connectionCollation collation': option('charset'),
    characterEncoding: harmlessIf(/^utf-?8(mb4)?$/, ignored('Remove it. Text is exchanged in UTF-8.')),
    timezone: mysqlZone,
    'serverTimezone connectionTimeZone loc': inUtc,
    'allowPublicKeyRetrieval get-server-public-key': flag(
      (isOn, { options }) => (options.allowPublicKeyRetrieval = isOn),
    ),
    'multipleStatements allowMultiQueries multiStatements': flag(
      (isOn, { options }) => (options.multipleStatements = isOn),
    ),
    'compress useCompression': flag((isOn, { options }) => (options.compress = isOn)),
    ...each(
      'bigNumberStrings charsetNumber connectAttributes dateStrings debug decimalNumbers disableEval enableCleartextPlugin enableKeepAlive flags gracefulEnd insecureAuth jsonStrings keepAliveInitialDelay localAddress maxAllowedPacket maxPreparedStatements namedPlaceholders nestTables noBackslashEscapes password1 password2 password3 rowsAsArray serverPublicKey trace typeCast',
      (name) => option(name, name.startsWith('password') ? String : json),
    ),
    'sessionVariables initSql init-command sql_mode transactionIsolation': UNSUPPORTED,
    autocommit: harmlessIf(TRUE, UNSUPPORTED),
    'supportBigNumbers stringifyObjects waitForConnections': harmlessIf(TRUE, ignored('Remove it. It is always on.')),
    createDatabaseIfNotExist: harmlessIf(FALSE, ignored('Remove it, and create the database.')),
    'useUnicode autoReconnect reconnect failOverReadOnly maxReconnects parseTime useLegacyDatetimeCode': harmless,
    'cachePrepStmts prepStmtCacheSize prepStmtCacheSqlLimit useServerPrepStmts rewriteBatchedStatements': harmless,
    'useLocalSessionState cacheResultSetMetadata cacheServerConfiguration elideSetAutoCommits': harmless,
    'maintainTimeStats nullCatalogMeansCurrent useJDBCCompliantTimezoneShift permitMysqlScheme': harmless,
  },
  sqlite: {
    mode: sqliteMode,
    immutable: flag((isOn, { options }) => isOn && (options.readonly = true)),
    'busy_timeout timeout': amount('connectTimeout', 1),
    ...each(
      'journal_mode synchronous foreign_keys recursive_triggers cache_size temp_store case_sensitive_like',
      pragma,
    ),
    fk: pragma('foreign_keys'),
    journal: pragma('journal_mode'),
    'vfs nolock key password cipher pragma': UNSUPPORTED,
    // There is one connection, so there is nothing to share a cache with.
    'cache psow connection_limit socket_timeout txlock': harmless,
  },
};

const UNKNOWN = ignored('Check its spelling, or remove it.');

/** What we do with a parameter. An unknown one that seems to be about security is refused rather than ignored. */
export function ruleOf(database: Database, name: string): Rule {
  const wanted = plainName(name);
  for (const rules of database === 'sqlite' ? [TABLE.sqlite] : [TABLE[database], TABLE.servers])
    for (const [names, rule] of Object.entries(rules))
      if (names.split(' ').map(plainName).includes(wanted)) return rule;
  return /ssl|tls|cert|crypt|secur|trust|keystore/.test(wanted) ? OTHER_TLS : UNKNOWN;
}

/** Tools differ in case and separators: `sslMode`, `ssl-mode` and `ssl_mode` are one parameter. */
function plainName(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

function json(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
