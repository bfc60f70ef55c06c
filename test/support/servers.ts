// Throwaway database and Redis servers, in temporary folders on free loopback ports. None of them runs in UTC.
import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, existsSync, readdirSync, realpathSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { later } from './cleanup.ts';
import { folder, write } from './folders.ts';
import { launch } from './processes.ts';

export const PASSWORD = 'p@ss/w0rd#secret';

const POSTGRES = '/usr/lib/postgresql';
const versions = existsSync(POSTGRES) ? readdirSync(POSTGRES).sort((a, b) => b - a) : [];
const FOLDERS = [
  ...versions.map((version) => join(POSTGRES, version, 'bin')),
  ...process.env.PATH.split(delimiter),
  '/usr/sbin',
];

/** Where `.ci/run` installs Oracle's MySQL. MariaDB also goes by the name mysqld. */
const MYSQL = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'vernal/mysql/bin');

export function binary(name) {
  if (name === 'mysqld')
    return [MYSQL, ...FOLDERS]
      .map((each) => join(each, name))
      .find((path) => existsSync(path) && !realpathSync(path).includes('mariadb'));
  return FOLDERS.map((each) => join(each, name)).find((path) => existsSync(path));
}

/** `describe`, or where a program is missing, a skipped suite that says which. */
export function describeWith(programs, title, suite) {
  const missing = programs.filter((name) => !binary(name));
  return missing.length === 0
    ? describe(title, suite)
    : describe.skip(`${title} (skipped: ${missing.join(' and ')} not found)`, suite);
}

export function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

/** Database servers refuse to run as root. */
function dataFolder() {
  const cwd = folder({}, 'run');
  const user = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : {};
  const own = (path) => user.uid && chownSync(path, user.uid, user.gid);
  own(cwd);
  const subject = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=DNS:localhost,IP:127.0.0.1'];
  execFileSync(
    'openssl',
    ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', 'key.pem', '-out', 'cert.pem', ...subject],
    { cwd, stdio: 'ignore' },
  );
  chmodSync(join(cwd, 'key.pem'), 0o600);
  own(join(cwd, 'key.pem'));
  return { cwd, ...user };
}

async function restartable(program, args, options, ready, signal) {
  let running;
  const server = {
    certificate: join(options.cwd, 'cert.pem'),
    stop: () => running.stop(signal),
    start() {
      running = launch(binary(program), args, { ...options, when: 'run' });
      later(server.stop, 'run');
      return running.printed(ready);
    },
  };
  await server.start();
  return server;
}

const started = new Map();
const once = (name, begin) => () => started.get(name) ?? started.set(name, begin()).get(name);
let databases = 0;

export const postgres = once('postgres', async () => {
  const options = dataFolder();
  const port = await freePort();
  write(options.cwd, { password: PASSWORD });
  execFileSync(
    binary('initdb'),
    ['-D', 'data', '-U', 'app', '--pwfile=password', '-A', 'scram-sha-256', '-E', 'UTF8', '--locale=C', '--no-sync'],
    options,
  );
  const tls = [
    '-c',
    'ssl=on',
    '-c',
    `ssl_cert_file=${options.cwd}/cert.pem`,
    '-c',
    `ssl_key_file=${options.cwd}/key.pem`,
  ];
  const server = await restartable(
    'postgres',
    ['-D', 'data', '-p', port, '-h', '127.0.0.1', '-k', '', '-c', 'timezone=Asia/Kolkata', '-c', 'fsync=off', ...tls],
    options,
    /ready to accept connections/,
    'SIGQUIT',
  );
  const base = `postgres://app:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`;
  server.port = port;
  server.newDatabase = async () => {
    const client = new (await import('pg')).default.Client(`${base}/postgres`);
    await client.connect();
    await client.query(`create database test${++databases}`).finally(() => client.end());
    return `${base}/test${databases}`;
  };
  return server;
});

/** PgBouncer in transaction mode, without TLS, before the PostgreSQL above. */
export const pgbouncer = once('pgbouncer', async () => {
  const behind = await postgres();
  const [options, port] = [dataFolder(), await freePort()];
  write(options.cwd, {
    users: `"app" "${PASSWORD}"\n`,
    'pgbouncer.ini': `[databases]
* = host=127.0.0.1 port=${behind.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users
pool_mode = transaction
server_idle_timeout = 1
log_connections = 0
log_disconnections = 0
`,
  });
  const server = await restartable('pgbouncer', ['pgbouncer.ini'], options, /process up/, 'SIGKILL');
  server.newDatabase = async () => (await behind.newDatabase()).replace(`:${behind.port}/`, `:${port}/`);
  return server;
});

async function mysqlServer(program, options, install, more) {
  const { cwd } = options;
  const port = await freePort();
  install(['--no-defaults', `--datadir=${cwd}/data`]);
  write(cwd, {
    'init.sql': `create user if not exists app@'127.0.0.1' identified by '${PASSWORD}';\ngrant all on *.* to app@'127.0.0.1';\n`,
  });
  const args = [
    '--no-defaults',
    `--datadir=${cwd}/data`,
    `--socket=${cwd}/socket`,
    `--init-file=${cwd}/init.sql`,
    `--ssl-cert=${cwd}/cert.pem`,
    `--ssl-key=${cwd}/key.pem`,
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    '--skip-name-resolve',
    '--default-time-zone=-05:00',
    '--innodb-flush-log-at-trx-commit=2',
    '--innodb-rollback-on-timeout',
    '--innodb-lock-wait-timeout=2',
    ...more,
  ];
  const server = await restartable(program, args, options, /ready for connections/, 'SIGKILL');
  const base = `mysql://app:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`;
  server.newDatabase = async () => {
    const { createConnection } = await import('mysql2/promise');
    const connection = await createConnection({ uri: base, ssl: { rejectUnauthorized: false } });
    const name = `test${++databases}`;
    await connection.query(`create database ${name} character set utf8mb4`);
    // Once a user has logged in, MySQL would take a login without TLS too.
    await connection.query('flush privileges').finally(() => connection.end());
    return `${base}/${name}`;
  };
  return server;
}

export const mariadb = once('mariadb', () => {
  const options = dataFolder();
  const install = (args) =>
    execFileSync(binary('mariadb-install-db'), [...args, '--skip-test-db'], { ...options, stdio: 'ignore' });
  return mysqlServer('mariadbd', options, install, []);
});

// It may be installed where only its owner can run it, so it stays this user.
export const mysql = once('mysql', () => {
  const options = { cwd: dataFolder().cwd };
  const user = process.getuid?.() === 0 ? ['--user=root'] : [];
  const install = (args) =>
    execFileSync(binary('mysqld'), [...args, ...user, '--initialize-insecure'], { ...options, stdio: 'ignore' });
  return mysqlServer('mysqld', options, install, [...user, '--mysqlx=off', '--skip-log-bin']);
});

export const redis = once('redis', async () => {
  const port = await freePort();
  const args = ['--port', port, '--bind', '127.0.0.1', '--appendonly', 'yes', '--requirepass', PASSWORD];
  const server = await restartable(
    'redis-server',
    args,
    { cwd: folder({}, 'run') },
    /Ready to accept connections/,
    'SIGTERM',
  );
  return Object.assign(server, { url: `redis://:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}` });
});

export const NEEDS = {
  postgres: ['postgres', 'initdb', 'openssl'],
  mariadb: ['mariadbd', 'mariadb-install-db', 'openssl'],
  mysql: ['mysqld', 'openssl'],
  pgbouncer: ['pgbouncer', 'postgres', 'initdb', 'openssl'],
  redis: ['redis-server'],
};

/** A TCP proxy to a server's URL. After `silence()`, the connections that it has pass nothing on, and stay open. */
export async function proxyTo(url) {
  const target = new URL(url);
  const pairs = [];
  const server = createServer((near) => {
    const far = connect(target.port, '127.0.0.1');
    pairs.push([near, far]);
    near
      .on('error', () => {})
      .pipe(far)
      .on('error', () => {})
      .pipe(near);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  later(() => (server.close(), pairs.flat().forEach((socket) => socket.destroy())));
  return {
    url: Object.assign(new URL(url), { port: server.address().port }).href,
    silence: () => pairs.flat().forEach((socket) => socket.unpipe()),
  };
}

/** A folder with `cert.pem` and `key.pem` for 127.0.0.1. */
export const certificateFolder = () => dataFolder().cwd;
