import { Bean, Configuration } from '@vernal/core';
import { DataSource, openDataSource } from '@vernal/starter-db';
import { expect } from 'chai';
import fc from 'fast-check';
import { Kysely, MysqlDialect, PostgresDialect, sql } from 'kysely';
import { createPool } from 'mysql2';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { later } from '#support/cleanup';
import { failure } from '#support/contexts';
import { dbRunner, isMysql, isPostgres, onEachDatabase } from '#support/databases';
import { folder, project } from '#support/folders';
import { node } from '#support/processes';
import { main } from '#support/starters';

const BOOKS = 'create table book (title varchar(50));\n';
const DROP = 'drop table book;\n';
const insert = (title) => `insert into book values ('${title}');\n`;
const inFolder = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`db/migrations/${name}`, text]));
const titlesIn = async (db) =>
  (await db.selectFrom('book').select('title').orderBy('title').execute()).map(({ title }) => title);
const titles = (context) => titlesIn(context.getBean(Kysely));

const FOLDERS = {
  Flyway: { 'V1__books.sql': BOOKS, 'U1__books.sql': DROP, 'V1.1__a.sql': insert('a'), 'R__b.sql': insert('b') },
  'golang-migrate': {
    '1_books.up.sql': BOOKS + insert('a'),
    '1_books.down.sql': DROP,
    '2_b.up.sql': insert('b'),
    '2_b.down.sql': '',
  },
  Prisma: {
    '0_init/migration.sql': BOOKS,
    '20240101120000_a/migration.sql': `BEGIN;\n${insert('a')}COMMIT;\n${insert('b')}`,
    'migration_lock.toml': '',
  },
  dbmate: {
    '20240101120000_a.sql': `-- migrate:up\n${BOOKS}${insert('a')}-- migrate:down\n${DROP}-- migrate:up\n${insert('b')}-- migrate:down\n${DROP}`,
  },
  goose: {
    '00001_a.sql': `-- +goose NO TRANSACTION\n-- +goose Up\n-- +goose StatementBegin\n${BOOKS}-- +goose StatementEnd\n${insert('a')}${insert('b')}-- +goose Down\n${DROP}`,
  },
  tern: { '001_a.sql': `${BOOKS}${insert('a')}${insert('b')}\n---- create above / drop below ----\n${DROP}` },
  Play: { '1.sql': `# The user's books\n\n# --- !Ups\n${BOOKS}${insert('a')}${insert('b')}# --- !Downs\n${DROP}` },
  MyBatis: { '20240101120000_a.sql': `-- // books\n${BOOKS}${insert('a')}${insert('b')}--//@UNDO\r\n${DROP}` },
  'a hand that wraps its files': {
    '1.sql': `BEGIN; ${BOOKS.trim()} COMMIT;`,
    '2.sql': `BEGIN IMMEDIATE;\n${insert('a')}END;`,
    '3.sql': `start transaction; /* commit; */ ${insert('b')} -- end;\nend transaction`,
  },
};

onEachDatabase('migrations', (database, newUrl) => {
  const at = (url, files, properties) =>
    dbRunner.withRoot(folder(inFolder(files))).withProperties({ 'vernal.datasource.url': url, ...properties });
  const connect = async (url, ...statements) => {
    const source = await openDataSource({ url });
    later(() => source.close());
    const db = new Kysely({ dialect: source.dialect });
    for (const statement of statements) await sql.raw(statement).execute(db);
    return db;
  };

  for (const [tool, files] of Object.entries(FOLDERS))
    it(`run once from a folder of ${tool}`, async () => {
      const runner = at(await newUrl(), files);
      for (const _ of [1, 2]) expect(await runner.run(titles)).to.deep.equal(['a', 'b']);
    });

  it('take no marker or semicolon from inside a text', async () => {
    const title = 'a;\n-- migrate:down\ncommit;';
    expect(await at(await newUrl(), { '1.sql': BOOKS + insert(title) + insert('b') }).run(titles)).to.deep.equal([
      title,
      'b',
    ]);
  });

  it('run a repeatable one again when it has changed', async () => {
    const url = await newUrl();
    for (const title of ['a', 'a', 'b'])
      await at(url, { 'V1__books.sql': BOOKS, 'R__fill.sql': insert(title) }).run(titles);
    expect(await titlesIn(await connect(url))).to.deep.equal(['a', 'b']);
  });

  it("refuse another tool's database until the baseline names its version", async () => {
    const url = await newUrl();
    const files = {
      'V1__books.sql': BOOKS,
      'V2__a.sql': insert('a'),
      'V3__b.sql': insert('b'),
      'V4__c.sql': insert('c'),
    };
    const db = await connect(
      url,
      BOOKS,
      insert('theirs'),
      'create table flyway_schema_history (version varchar(50), success boolean)',
      "insert into flyway_schema_history values ('1', true), ('2', true), ('3', true), ('4', false)",
    );
    const from = (baseline, where = url) => at(where, files, { 'vernal.sql.migrations.baseline': baseline });
    expect((await at(url, files).runFailing()).message).to.match(/Flyway[^]*baseline.*gives as 3/);
    expect((await from(2).runFailing()).message).to.include('is at version 3');
    expect((await from(30).runFailing()).message).to.include('no migration has that version');
    expect(await db.introspection.getTables({ withInternalKyselyTables: true })).to.have.length(2);
    for (const runner of [from(3), from('V3'), at(url, files)])
      expect(await runner.run(titles)).to.deep.equal(['c', 'theirs']);
    expect(await from(3, await newUrl()).run(titles)).to.deep.equal(['a', 'b', 'c']);
  });

  it('are not adopted where the other tool has skipped one, or failed at it', async () => {
    const files = { '1.sql': BOOKS, '2.sql': insert('a'), '3.sql': insert('b') };
    for (const [rows, named] of [
      ['(1, false), (3, false)', '2.sql'],
      ['(3, true)', '3.sql'],
    ]) {
      const url = await newUrl();
      await connect(
        url,
        'create table schema_migrations (version integer, dirty boolean)',
        `insert into schema_migrations values ${rows}`,
      );
      expect((await at(url, files, { 'vernal.sql.migrations.baseline': 3 }).runFailing()).message).to.include(
        `${named} never ran`,
      );
    }
  });

  if (database !== 'SQLite')
    it('take a dump, or say how to make one that works', async () => {
      const [statement, advice] = isMysql(database)
        ? ['use other;', '--databases']
        : ['COPY book (title) FROM stdin;\na\n\\.', '--inserts'];
      expect((await at(await newUrl(), { '1.sql': BOOKS + statement }).runFailing()).message)
        .to.include('1.sql:2')
        .and.include(advice);
      if (isPostgres(database))
        expect(
          await at(await newUrl(), { '1.sql': `\\restrict a1\n${BOOKS}\\unrestrict a1\n` }).run(titles),
        ).to.deep.equal([]);
    });

  it('open a history that the first release wrote', async () => {
    const url = await newUrl();
    const { files, statements } = JSON.parse(readFileSync(new URL('histories/1.json', import.meta.url), 'utf8'));
    await connect(url, ...statements);
    expect(await at(url, { ...files, '11_new.sql': insert('new') }).run(titles)).to.deep.equal(['a', 'b', 'c', 'new']);
    const edited = at(url, { ...files, '11_new.sql': insert('new'), '001_books.sql': 'select 1' });
    expect((await edited.runFailing()).message).to.include('001_books.sql has changed');
  });

  const own = (url) => {
    @Configuration()
    class Own {
      @Bean(DataSource) source() {
        return new DataSource(
          isMysql(database)
            ? new MysqlDialect({
                pool: createPool({ uri: url, connectionLimit: 1, ssl: { rejectUnauthorized: false } }),
              })
            : new PostgresDialect({ pool: new pg.Pool({ connectionString: url, max: 1 }) }),
        );
      }
    }
    return Own;
  };
  for (const isOwn of database === 'SQLite' ? [false] : [false, true])
    it(`leave nothing on ${isOwn ? "the user's own" : 'the'} connections`, async () => {
      const [set, get] = isPostgres(database)
        ? [
            "set app.role = 'x'; set search_path = pg_catalog, public;",
            "select current_setting('app.role', true) = 'x' or current_schema() <> 'public' as seen",
          ]
        : isMysql(database)
          ? ["set @role = 'x'; set foreign_key_checks = 0;", "select @role = 'x' or not @@foreign_key_checks as seen"]
          : [
              'pragma recursive_triggers = on;',
              'select recursive_triggers or not foreign_keys as seen from pragma_recursive_triggers, pragma_foreign_keys',
            ];
      const url = await newUrl();
      const runner = at(url, {
        '1.sql': `${BOOKS}create temporary table scratch (a integer);\n${set}`,
        '2.sql': insert('a'),
      });
      await runner.withConfiguration(...(isOwn ? [own(url)] : [])).run(async (context) => {
        const db = context.getBean(Kysely);
        expect(Number((await sql.raw(get).execute(db)).rows[0].seen)).to.equal(0);
        expect(await failure(sql`select * from scratch`.execute(db))).to.include('scratch');
        expect(await titlesIn(db)).to.deep.equal(['a']);
      });
    });

  it('stop after one that failed half way outside a transaction, until it is edited', async () => {
    const url = await newUrl();
    const files = (last) => ({ '1.sql': BOOKS, '2.sql': `-- vernal:no-transaction\n${last}` });
    expect((await at(url, files(`${insert('a')}selec 1;`)).runFailing()).message).to.match(
      /2.sql:3[^]*earlier statements remain/,
    );
    expect((await at(url, files(`${insert('a')}selec 1;`)).runFailing()).message).to.include('may be partly applied');
    expect(await at(url, files(insert('b') + (isMysql(database) ? '' : 'vacuum;'))).run(titles)).to.deep.equal([
      'a',
      'b',
    ]);
  });

  if (database !== 'SQLite')
    it('are spared by query-timeout', async () => {
      const files = { '1.sql': `${BOOKS}select ${isMysql(database) ? '' : 'pg_'}sleep(0.8);${insert('a')}` };
      expect(await at(await newUrl(), files, { 'vernal.datasource.query-timeout': '400ms' }).run(titles)).to.deep.equal(
        ['a'],
      );
    });

  if (isPostgres(database))
    it('make an index concurrently while other instances wait', async () => {
      const body =
        'create function one() returns int language sql begin atomic select 1; end;\ndo $x$ begin perform 1; end $x$;';
      const runner = at(await newUrl(), {
        '1.sql': BOOKS,
        '2.sql': `${body}\nselect pg_sleep(0.1);\ncreate index concurrently on book (title);\n${insert('a')}`,
      });
      expect(await Promise.all([1, 2, 3].map(() => runner.run(titles)))).to.deep.equal([['a'], ['a'], ['a']]);
    });

  if (isMysql(database))
    it('take bodies with and without DELIMITER', async () => {
      const procedure = (name, end) =>
        `create procedure ${name}() begin ${insert(name)} if 1 then do 1; end if; END${end}\n`;
      const files = {
        '1.sql': `${BOOKS}DELIMITER $$\n${procedure('a', '$$')}delimiter ;\n${procedure('b', ';')}call a();`,
        '2.sql': 'call b()',
      };
      expect(await at(await newUrl(), files).run(titles)).to.deep.equal(['a', 'b']);
    });

  it('are never applied twice, wherever the process is killed', async () => {
    const names = Array.from({ length: 60 }, (_, index) => String(index + 10));
    const text = (name) => insert(name) + (name % 4 ? '' : `create table t${name} (a integer);\n`);
    const files = inFolder({ '1.sql': BOOKS, ...Object.fromEntries(names.map((name) => [`${name}.sql`, text(name)])) });
    const cwd = project({ ...files, 'main.js': main() }, ['@vernal/starter-db', 'better-sqlite3']);
    const env = { DATABASE_URL: await newUrl() };
    const db = await connect(env.DATABASE_URL);
    const delays = fc.sample(fc.nat(25), 6);
    for (let end; end?.status !== 0;) {
      const running = node(['main.js'], { cwd, env });
      const delay = delays.pop();
      if (delay !== undefined)
        running.child.stdout.once('data', () => void sleep(delay).then(() => running.stop('SIGKILL')));
      end = await running.ended;
      if (end.status !== 1) continue;
      // Only a migration that changes a table may be left in doubt, and only on MySQL. The message's first way is taken.
      const name = /migrations\/(\d+)\.sql was interrupted/.exec(end.stderr)?.[1];
      expect(isMysql(database) && name % 4 === 0, end.stderr).to.equal(true);
      for (const statement of [
        `drop table if exists t${name}`,
        `delete from book where title = '${name}'`,
        /delete from \w+/.exec(end.stderr)[0],
      ])
        await sql.raw(statement).execute(db);
    }
    expect(await titlesIn(db)).to.deep.equal(names);
  });
});
