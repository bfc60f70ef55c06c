import { Bean, Configuration, Primary } from '@vernal/core';
import { DataSource, openDataSource } from '@vernal/starter-db';
import Database from 'better-sqlite3';
import { expect } from 'chai';
import { Kysely, sql, SqliteDialect } from 'kysely';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { later } from '#support/cleanup';
import { failure } from '#support/contexts';
import { dbRunner, isMysql, SERVERS } from '#support/databases';
import { folder } from '#support/folders';
import { describeWith, freePort, PASSWORD } from '#support/servers';

const row = (query) => async (context) => (await sql.raw(query).execute(context.getBean(Kysely))).rows[0];
const at = (url, more = {}) => dbRunner.withProperties({ 'vernal.datasource': { url, ...more } });

function marked(mark) {
  const database = new Database(':memory:');
  database.pragma(`user_version = ${mark}`);
  return new SqliteDialect({ database });
}

describe('the data source', () => {
  it('is SQLite in memory without a URL, and a file in WAL mode with one', async () => {
    expect(await dbRunner.run(row('pragma journal_mode'))).to.deep.equal({ journal_mode: 'memory' });
    expect(await at('jdbc:sqlite:data/app.db').withRoot(folder()).run(row('pragma journal_mode'))).to.deep.equal({
      journal_mode: 'wal',
    });
  });

  it("steps aside for the user's, and of two the primary is used", async () => {
    @Configuration()
    class Own {
      @Bean(DataSource) first() {
        return new DataSource(marked(1));
      }
    }
    @Configuration()
    class Second {
      @Bean(DataSource) @Primary() second() {
        return new DataSource(marked(2));
      }
    }
    expect(await dbRunner.withConfiguration(Own).run(row('pragma user_version'))).to.deep.equal({ user_version: 1 });
    expect(await dbRunner.withConfiguration(Own, Second).run(row('pragma user_version'))).to.deep.equal({
      user_version: 2,
    });
  });

  it('can be opened by hand', async () => {
    @Configuration()
    class Own {
      @Bean(DataSource) own() {
        return openDataSource({ url: 'sqlite::memory:' });
      }
    }
    expect(await at('postgres://unused').withConfiguration(Own).run(row('select 1 as a'))).to.deep.equal({ a: 1 });
  });

  it('refuses a misspelt setting when opened by hand', async () => {
    const message = await failure(
      openDataSource({ url: 'sqlite::memory:', pasword: 'hunter22', tls: { enable: true } }),
    );
    expect(message).to.include('pasword').and.include('enable').and.not.include('hunter22');
  });

  it("leaves the user's Kysely alone", async () => {
    @Configuration()
    class Own {
      @Bean(Kysely) db() {
        return new Kysely({ dialect: marked(3) });
      }
    }
    expect(await dbRunner.withConfiguration(Own).run(row('pragma user_version'))).to.deep.equal({ user_version: 3 });
  });

  it('gives the install command for a missing driver', async () => {
    for (const [url, driver] of [
      ['postgres://h/d', 'pg'],
      ['jdbc:mysql://h/d', 'mysql2'],
      ['sqlite:a.db', 'better-sqlite3'],
    ])
      expect((await at(url).withoutModules(driver).runFailing()).message).to.include(`npm install ${driver}`);
  });

  it('refuses a URL that it cannot read, without showing the password', async () => {
    for (const url of ['oracle://u:hunter22@h/d', 'postgres://u:hun/ter22@127.0.0.1/d'])
      expect((await at(url).runFailing()).message)
        .to.include('vernal.datasource.url')
        .and.not.include('ter22');
  });

  for (const scheme of ['postgres', 'mysql']) {
    it(`fails the start when ${scheme} refuses the connection, or never answers`, async () => {
      const silent = createServer((socket) => later(() => socket.destroy()));
      await new Promise((resolve) => silent.listen(0, '127.0.0.1', resolve));
      later(() => void silent.close());
      for (const port of [await freePort(), silent.address().port]) {
        const { message } = await at(`${scheme}://u:hunter22@127.0.0.1:${port}/d`, {
          connectTimeout: '200ms',
        }).runFailing();
        expect(message).to.include('Cannot connect').and.include(`127.0.0.1:${port}`).and.not.include('hunter22');
      }
    });
  }
});

for (const [name, [needs, server]] of Object.entries(SERVERS)) {
  describeWith(needs, `connecting to ${name}`, () => {
    const newUrl = async () => new URL(await (await server()).newDatabase());
    const id = isMysql(name) ? 'select connection_id() as id' : 'select pg_backend_pid() as id';
    const works = async (runner) => expect(await runner.run(row('select 1 as a'))).to.deep.equal({ a: 1 });

    it('takes the user and password apart from the URL', async () => {
      const { protocol, host, pathname } = await newUrl();
      await works(at(`jdbc:${protocol}//${host}${pathname}`, { username: 'app', password: PASSWORD }));
      await works(at(`${protocol}//other:wrong@${host}${pathname}`, { username: 'app', password: PASSWORD }));
    });

    it("takes the parameters of JDBC's and Prisma's URLs", async () => {
      const { protocol, host, pathname } = await newUrl();
      const url = `jdbc:${protocol}//${host}${pathname}?user=app&password=${encodeURIComponent(PASSWORD)}`;
      await works(at(`${url}&ssl=false${isMysql(name) ? '&allowPublicKeyRetrieval=true' : ''}`));
      if (isMysql(name)) {
        await works(at(`${url}&sslaccept=accept_invalid_certs`));
        expect((await at(`${url}&sslaccept=strict`).runFailing()).message).to.match(/self.signed/);
        return;
      }
      const pathWith = async (more) => (await at(url + more).run(row('show search_path'))).search_path;
      expect(await pathWith('&currentSchema=a,b')).to.equal('a,b');
      expect(await pathWith('&schema=My%20Shop')).to.equal('"My Shop"');
      await works(at(`postgres://app@${pathname}?host=127.0.0.1&port=${host.split(':')[1]}`, { password: PASSWORD }));
    });

    if (name === 'PostgreSQL')
      it('names the package that a stream needs', async () =>
        at((await newUrl()).href)
          .withoutModules('pg-cursor')
          .run(async (context) => {
            const rows = context.getBean(Kysely).selectFrom('pg_class').selectAll().stream();
            expect(await failure(rows.next())).to.include('npm install pg-cursor');
          }));

    it('takes a service binding', async () => {
      const { hostname, port, pathname } = await newUrl();
      const type = isMysql(name) ? 'mysql' : 'postgresql';
      const entries = Object.entries({
        type,
        host: hostname,
        port,
        database: pathname.slice(1),
        username: 'app',
        password: PASSWORD,
      });
      const root = folder(Object.fromEntries(entries.map(([key, value]) => [`db/${key}`, `${value}\n`])));
      const version = await dbRunner.withVariables({ SERVICE_BINDING_ROOT: root }).run(row('select version() as v'));
      expect(version.v).to.match(name === 'MySQL' ? /^\d+\.\d+\.\d+$/ : new RegExp(name));
    });

    it('fails on a wrong password without printing it', async () => {
      const { message } = await at((await newUrl()).href, { password: 'not-the-password' }).runFailing();
      expect(message)
        .to.match(/authentication failed|Access denied/)
        .and.not.include('not-the-password');
    });

    it('uses TLS, and verifies the certificate', async () => {
      const { href } = await newUrl();
      const cipher = isMysql(name)
        ? "show status like 'Ssl_version'"
        : 'select version from pg_stat_ssl where pid = pg_backend_pid()';
      const secured = async (tls) => JSON.stringify(await at(href, { tls }).run(row(cipher))).includes('TLS');
      expect(await secured({ ca: `file:${(await server()).certificate}` })).to.equal(true);
      expect(await secured({ enabled: true, verify: false })).to.equal(true);
      expect(await secured({ enabled: false })).to.equal(false);
      expect((await at(href, { tls: { enabled: true } }).runFailing()).message).to.match(/self.signed/);
    });

    it('replaces a connection that has been idle too long', async () =>
      at((await newUrl()).href, { pool: { size: 1, idleTimeout: '10ms' } }).run(async (context) => {
        const first = await row(id)(context);
        await sleep(100);
        expect(await row(id)(context)).not.to.deep.equal(first);
      }));

    it('opens no more connections than the pool allows', async () => {
      const rows = await at((await newUrl()).href, { pool: { size: 2 } }).run((context) =>
        Promise.all(Array.from({ length: 20 }, () => row(id)(context))),
      );
      expect(new Set(rows.map((each) => each.id)).size).to.be.at.most(2);
    });
  });
}
