import { Component, PostConstruct } from '@vernal/core';
import { expect } from 'chai';
import { Kysely, sql } from 'kysely';
import { dbRunner, isPostgres, onEachDatabase } from '#support/databases';
import { folder, project, write } from '#support/folders';
import { node } from '#support/processes';
import { describeWith, NEEDS, postgres } from '#support/servers';
import { main } from '#support/starters';

const BOOKS = 'create table book (title varchar(50));\n';
const titles = async (context) =>
  (await context.getBean(Kysely).selectFrom('book').select('title').orderBy('title').execute()).map(
    ({ title }) => title,
  );
const tables = async (context) => (await context.getBean(Kysely).introspection.getTables()).map(({ name }) => name);
const insert = (title) => `insert into book values ('${title}');\n`;
const migrations = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`db/migrations/${name}`, text]));

describe('schema.sql and data.sql', () => {
  it('fill the embedded database, with a semicolon in a string and a trigger body', async () => {
    const trigger = `create trigger echo after insert on book when new.title like '%;%' begin ${insert('x')} ${insert('y')} end;`;
    const root = folder({
      'schema.sql': BOOKS + trigger,
      'data.sql': Buffer.from(`\uFEFF${insert('a;é')}-- end`, 'utf16le'),
    });
    expect(await dbRunner.withRoot(root).run(titles)).to.deep.equal(['a;é', 'x', 'y']);
  });

  it('name the file that fails, or is missing', async () => {
    expect((await dbRunner.withRoot(folder({ 'data.sql': insert('a') })).runFailing()).message).to.include('data.sql');
    const missing = dbRunner.withRoot(folder()).withProperties({ 'vernal.sql.init.schema-locations': 'tables.sql' });
    expect((await missing.runFailing()).message).to.include('tables.sql');
  });
});

onEachDatabase('scripts and migrations', (database, newUrl) => {
  const application = async (files) => {
    const root = folder(files);
    return [dbRunner.withRoot(root).withProperties({ 'vernal.datasource.url': await newUrl() }), root];
  };

  it('leave a new, empty migration until something is written in it', async () => {
    const [runner, root] = await application(migrations({ '1_books.sql': BOOKS, '2_more.sql': '\n' }));
    expect(await runner.withProperties({ 'logging.level': 'error' }).run(titles)).to.deep.equal([]);
    write(root, migrations({ '2_more.sql': insert('a') }));
    expect(await runner.run(titles)).to.deep.equal(['a']);
  });

  it('leave a lasting database alone unless asked', async () => {
    const [runner] = await application({ 'schema.sql': BOOKS, 'data.sql': insert('a;b') + insert('c') });
    expect(await runner.run(tables)).to.deep.equal([]);
    expect(await runner.withProperties({ 'vernal.sql.init.mode': 'always' }).run(titles)).to.deep.equal(['a;b', 'c']);
  });

  it('apply each version once, in numeric order, before any bean uses the database', async () => {
    @Component({ inject: [Kysely] })
    class Reader {
      constructor(readonly db) {}
      @PostConstruct() async read() {
        this.books = await this.db.selectFrom('book').selectAll().execute();
      }
    }
    const [runner, root] = await application(migrations({ '2_books.sql': BOOKS, '10_first.sql': insert('a') }));
    expect(await runner.withConfiguration(Reader).run((context) => context.getBean(Reader).books)).to.have.length(1);
    write(root, migrations({ '2_books.sql': BOOKS.replace('\n', '\r\n'), 'V11__second.sql': insert('b') }));
    expect(await runner.run(titles)).to.deep.equal(['a', 'b']);
  });

  it('name a failed migration, roll it back, and apply it once mended', async () => {
    const [runner, root] = await application(
      migrations({ '1_books.sql': BOOKS, '2_bad.sql': `${insert('a')}selec 1;` }),
    );
    expect((await runner.runFailing()).message).to.include(
      `db/migrations/2_bad.sql${isPostgres(database) ? ':2' : ''} failed`,
    );
    write(root, migrations({ '2_bad.sql': insert('b') }));
    expect(await runner.run(titles)).to.deep.equal(['b']);
  });

  it('refuse an applied migration that has changed, and one that is older than the last', async () => {
    const [runner, root] = await application(migrations({ '2_books.sql': BOOKS }));
    await runner.run(titles);
    write(root, migrations({ '2_books.sql': BOOKS + insert('a') }));
    expect((await runner.runFailing()).message).to.include('2_books.sql has changed');
    write(root, migrations({ '2_books.sql': BOOKS, '1_late.sql': 'select 1;' }));
    expect((await runner.runFailing()).message).to.include('1-late');
  });

  it('take a file with a transaction of its own around it', async () => {
    const wrapped = (text) => `-- Books\r\nBEGIN;\r\n${text}COMMIT;\r\n/* done */\r\n`;
    const [runner, root] = await application(
      migrations({ '1_a.sql': wrapped(BOOKS), '2_b.sql': wrapped(`${insert('a')}selec 1;\n`) }),
    );
    expect((await runner.runFailing()).message).to.include(`2_b.sql${isPostgres(database) ? ':4' : ''} failed`);
    write(root, migrations({ '2_b.sql': wrapped(insert('b')) }));
    expect(await runner.run(titles)).to.deep.equal(['b']);
  });

  it('never call rolled back what a COMMIT in the file has kept', async () => {
    const [runner, root] = await application(migrations({ '1_a.sql': `${BOOKS}commit;\nselect * from absent;` }));
    const { message } = await runner.runFailing();
    write(root, migrations({ '1_a.sql': 'select 1;' }));
    expect(message.includes('It was rolled back')).to.equal(!(await runner.run(tables)).includes('book'));
    expect(message).to.match(/COMMIT|cannot roll back/);
  });

  it('keep the history in its stored form', async () => {
    const [runner] = await application(migrations({ '001_books.sql': BOOKS }));
    const { rows } = await runner.run((context) =>
      sql`select name from kysely_migration`.execute(context.getBean(Kysely)),
    );
    expect(rows).to.deep.equal([{ name: '00000000000000000001-books' }]);
  });

  it('apply once when instances start together', async () => {
    const cwd = project(
      { ...migrations({ '1_books.sql': BOOKS, '2_a.sql': insert('a'), '3_b.sql': insert('b') }), 'main.js': main() },
      ['@vernal/starter-db', 'better-sqlite3'],
    );
    const env = { DATABASE_URL: await newUrl() };
    const ends = await Promise.all([1, 2, 3].map(() => node(['main.js'], { cwd, env }).ended));
    expect(ends.map(({ status, stderr }) => stderr || status)).to.deep.equal([0, 0, 0]);
    expect(ends.flatMap(({ stdout }) => stdout.match(/Applied the migration/g) ?? [])).to.have.length(3);
    expect(await dbRunner.withVariables(env).run(titles)).to.deep.equal(['a', 'b']);
  });
});

describeWith(NEEDS.postgres, 'migrations in PostgreSQL schemas', () => {
  const at = (url, files) =>
    dbRunner.withRoot(folder(migrations(files))).withProperties({ 'vernal.datasource.url': url });
  const newUrl = async () => (await postgres()).newDatabase();

  it('keep a history for each, even with another further along the search path', async () => {
    const url = await newUrl();
    await at(url, { '1_schemas.sql': 'create schema a; create schema b;' }).run(tables);
    for (const path of ['a', 'b,public', 'a']) {
      const files = { '1_books.sql': BOOKS, '2_own.sql': insert(path) };
      expect(await at(`${url}?currentSchema=${path}`, files).run(titles)).to.deep.equal([path]);
    }
  });

  it('keep to their history after making the schema that comes first', async () => {
    const [url, files] = [await newUrl(), { '1_schema.sql': 'create schema app;', '2_books.sql': BOOKS }];
    for (const _ of [1, 2]) expect(await at(url, files).run(titles)).to.deep.equal([]);
    const edited = at(url, { ...files, '1_schema.sql': 'select 1;' });
    expect((await edited.runFailing()).message).to.include('1_schema.sql has changed');
  });

  it("take pg_dump's settings, and leave none on the connection", async () => {
    const dump = `set statement_timeout = '1h';\nselect pg_catalog.set_config('search_path', '', false);\n${BOOKS.replace('book', 'public.book')}`;
    const runner = at(await newUrl(), {
      '1_dump.sql': dump,
      '2_a.sql': `${insert('a')}set local search_path to pg_catalog;`,
    });
    await runner.withProperties({ 'vernal.datasource.pool.size': 1 }).run(async (context) => {
      expect(await titles(context)).to.deep.equal(['a']);
      expect((await sql`show statement_timeout`.execute(context.getBean(Kysely))).rows).to.deep.equal([
        { statement_timeout: '0' },
      ]);
    });
  });
});

describe('migration files', () => {
  it('may have dates for versions', async () => {
    const files = {
      '2024_01_05_books.sql': BOOKS,
      '2024-02-01-a.sql': insert('a'),
      '2024_02_01_120000_b.sql': insert('b'),
    };
    expect(await dbRunner.withRoot(folder(migrations(files))).run(titles)).to.deep.equal(['a', 'b']);
  });

  it('are refused where it is unclear what is meant to run', async () => {
    for (const [text, said] of [
      [`${BOOKS}-- Down\r\ndrop table book;`, '1_a.sql:2 begins the half'],
      [`${BOOKS}\nrollback;`, '1_a.sql:3 ends the transaction'],
      [`-- +goose ENVSUB ON\n${BOOKS}`, '1_a.sql:1 asks for variables'],
    ])
      expect((await dbRunner.withRoot(folder(migrations({ '1_a.sql': text }))).runFailing()).message).to.include(said);
  });

  it('must be named with a version, each its own', async () => {
    const failed = async (files) => (await dbRunner.withRoot(folder(migrations(files))).runFailing()).message;
    expect(await failed({ 'books.sql': BOOKS })).to.include('db/migrations/books.sql is not named like a migration');
    expect(await failed({ '1_a.sql': '', '01_b.sql': '' })).to.include('have the same version');
  });
});
