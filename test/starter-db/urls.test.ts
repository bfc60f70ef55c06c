import { openDataSource } from '@vernal/starter-db';
import { expect } from 'chai';
import fc from 'fast-check';
import { Kysely, sql } from 'kysely';
import { readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { failure } from '#support/contexts';
import { dbRunner, isMysql, SERVERS } from '#support/databases';
import { folder, project } from '#support/folders';
import { node } from '#support/processes';
import { describeWith, NEEDS, pgbouncer } from '#support/servers';
import { main } from '#support/starters';

async function rowAt(url, query, settings) {
  const source = await openDataSource({ url, ...settings });
  try {
    return (await sql.raw(query).execute(new Kysely({ dialect: source.dialect }))).rows[0];
  } finally {
    await source.close();
  }
}

describe('a database URL', () => {
  it('is refused while planning for a parameter that cannot be followed, without its password', async () => {
    for (const [url, named] of [
      ['postgres://u:hunter22@a:1,b:2/d', 'several hosts'],
      ['mysql://u:hunter22@a,b/d', 'several hosts'],
      ['postgres://u:hunter22@h/d?host=a,b', 'parameter host'],
      ['postgres://h/d?password=hunter22&sslmod=require', 'parameter sslmod'],
      ['postgres://h/d?sslmode=hunter22', 'parameter sslmode'],
      ['postgres://h/d?gssencmode=require', 'parameter gssencmode'],
      ['mysql://h/d?trustCertificateKeyStorePassword=hunter22', 'parameter trustCertificateKeyStorePassword'],
      ['mysql://h/d?sessionVariables=sql_mode=ANSI', 'parameter sessionVariables'],
      ['sqlite:a.db?key=hunter22', 'parameter key'],
    ]) {
      const { message } = await dbRunner.withProperties({ 'vernal.datasource.url': url }).runFailing();
      expect(message).to.include(named).and.not.include('hunter22').and.not.include('Cannot connect');
    }
  });

  it('gets a warning for a parameter that is unknown, and none for a harmless one', async () => {
    const cwd = project({ 'main.js': main() }, ['@vernal/starter-db', 'better-sqlite3']);
    const { status, stdout } = await node(['main.js'], {
      cwd,
      env: { DATABASE_URL: 'sqlite::memory:?cache=shared&colour=red' },
    }).ended;
    expect([status, stdout.match(/parameter \w+/g)]).to.deep.equal([0, ['parameter colour']]);
    expect(readdirSync(cwd).filter((name) => name.includes('memory'))).to.deep.equal([]);
  });

  it("has SQLite's meaning", async () => {
    const file = join(folder(), 'a b.db');
    expect(await failure(rowAt(`sqlite:${file}?mode=rw`, 'select 1'))).to.include('Cannot open');
    expect(await rowAt(`sqlite:${file}?journal_mode=delete`, 'pragma journal_mode')).to.deep.equal({
      journal_mode: 'delete',
    });
    expect(await failure(rowAt(`sqlite:file:${encodeURI(file)}?mode=ro`, 'create table t (a)'))).to.include('readonly');
  });

  it('still opens a file that an earlier release named after all of it', async () => {
    const file = join(folder(), 'app.db');
    await rowAt(`sqlite:${file}`, 'create table t as select 7 as a');
    renameSync(file, `${file}?cache=shared`);
    const runner = dbRunner.withProperties({
      'vernal.datasource.url': `sqlite:${file}?cache=shared`,
      'logging.level': 'error',
    });
    expect(await runner.run((context) => context.getBean(Kysely).selectFrom('t').selectAll().execute())).to.deep.equal([
      { a: 7 },
    ]);
  });
});

for (const [name, [needs, server]] of Object.entries(SERVERS)) {
  describeWith(needs, `TLS in a URL of ${name}`, () => {
    const question = isMysql(name)
      ? "show status like 'Ssl_version'"
      : 'select version from pg_stat_ssl where pid = pg_backend_pid()';
    const isSecured = async (url, tls) => JSON.stringify(await rowAt(url, question, { tls })).includes('TLS');
    const asking = isMysql(name)
      ? [
          'useSSL=true',
          'requireSSL=true',
          'sslMode=VERIFY_IDENTITY',
          'ssl-mode=REQUIRED',
          'tls=true',
          'tls=skip-verify',
          'sslaccept=strict',
          'ssl={}',
          'ssl',
        ]
      : [
          'sslmode=require',
          'sslmode=verify-ca',
          'sslmode=no-verify',
          'ssl=true',
          'ssl=require',
          'sslrootcert=system',
          'channel_binding=require',
        ];
    const declining = isMysql(name)
      ? ['useSSL=false', 'requireSSL=false', 'sslMode=DISABLED', 'tls=false']
      : ['sslmode=disable', 'ssl=false'];

    it('is used if any parameter asks for it, whatever the others say', async () => {
      const url = await (await server()).newDatabase();
      const parameters = fc.tuple(fc.subarray(declining), fc.constantFrom(...asking), fc.subarray(declining));
      await fc.assert(
        fc.asyncProperty(parameters, (list) => isSecured(`${url}?${list.flat().join('&')}`, { verify: false })),
        { numRuns: 30 },
      );
      expect(await failure(isSecured(`${url}?${asking[0]}`, { enabled: false }))).to.include('asks for TLS');
    });

    it('verifies as much as the URL says', async () => {
      const [url, { certificate }] = [await (await server()).newDatabase(), await server()];
      expect(await isSecured(`${url}?sslmode=prefer`)).to.equal(true);
      expect(await isSecured(`${url}?sslmode=verify-full&sslrootcert=${certificate}`)).to.equal(true);
      expect(await failure(isSecured(`${url}?sslmode=verify-full`))).to.match(/self.signed[^]*sslmode=verify-full/);
      expect(await failure(isSecured(`${url}?sslrootcert=system`))).to.match(/self.signed/);
      expect(await isSecured(url)).to.equal(isMysql(name));
    });

    if (!isMysql(name))
      it('takes a search path', async () => {
        const url = await (await server()).newDatabase();
        expect(await rowAt(`${url}?search_path=a`, 'show search_path')).to.deep.equal({ search_path: 'a' });
      });
  });
}

describeWith(NEEDS.pgbouncer, 'a server without TLS', () => {
  it('will do for sslmode=prefer only', async () => {
    const url = await (await pgbouncer()).newDatabase();
    expect(await rowAt(`${url}?sslmode=prefer&pgbouncer=true`, 'select 1 as a')).to.deep.equal({ a: 1 });
    expect(await failure(rowAt(`${url}?sslmode=require`, 'select 1'))).to.include('sslmode=require asks for TLS');
  });
});
