import { constraintViolationOf, DataSource, openDataSource, TransactionManager } from '@vernal/starter-db';
import { expect } from 'chai';
import { Kysely, MysqlDialect, PostgresDialect, sql } from 'kysely';
import { createPool } from 'mysql2';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { later } from '#support/cleanup';
import { failure } from '#support/contexts';
import { isMysql, isPostgres, onEachDatabase } from '#support/databases';

const refuse = () => Promise.reject(new Error('refused'));
const errorOf = (promise) =>
  promise.then(
    () => expect.fail('It was expected to fail.'),
    (error) => error,
  );

onEachDatabase('a transaction in trouble', (database, newUrl) => {
  const open = async (url, settings, isOwnDialect) => {
    const dialect = () =>
      isMysql(database)
        ? new MysqlDialect({ pool: createPool({ uri: url, ssl: { rejectUnauthorized: false } }) })
        : new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) });
    const source = isOwnDialect ? new DataSource(dialect()) : await openDataSource({ url, ...settings });
    later(() => source.close());
    const [db, logged] = [new Kysely({ dialect: source.dialect }), []];
    const manager = new TransactionManager(source, { error: ({ err }) => logged.push(err.message) });
    return {
      source,
      db,
      logged,
      manager,
      run: (work, propagation) => manager.run(work, { propagation }),
      raw: async (text) => (await sql.raw(text).execute(db)).rows,
      add: (id, on = db) => on.insertInto('entry').values({ id }).execute(),
      ids: async () => (await db.selectFrom('entry').select('id').orderBy('id').execute()).map(({ id }) => id),
    };
  };
  const scenario = (title, test, settings, isOwnDialect) =>
    it(title, async () => {
      const url = await newUrl();
      const one = await open(url, settings, isOwnDialect);
      await one.raw('create table entry (id integer primary key, mark integer)');
      await test(one, () => open(url));
    });

  scenario('keeps no row of a failed part whose other loop goes on', async ({ run, add, ids }) => {
    let loop;
    await run(async () => {
      const many = async () => {
        for (let id = 10; id < 30; id++) await add(id);
      };
      await failure(run(() => Promise.all([(loop = many()), add(1).then(refuse)]), 'nested'));
      expect(await failure(loop)).to.include('outlived');
      await add(2);
    });
    expect(await ids()).to.deep.equal([2]);
  });

  scenario("keeps a write made beside a failing transaction of Kysely's", async ({ db, run, add, ids }) => {
    const failing = (on) =>
      on.transaction().execute((trx) =>
        add(1, trx)
          .then(() => add(2))
          .then(() => sleep(5))
          .then(refuse),
      );
    await run(() => Promise.all([failure(failing(db)), sleep(2).then(() => add(3))]));
    await run(() => Promise.all([failure(failing(db.withoutPlugins())), sleep(2).then(() => add(4))]));
    expect(await ids()).to.deep.equal([3, 4]);
  });

  scenario('rolls back if a part is still running at its end', async ({ run, add, ids }) => {
    for (const propagation of ['required', 'nested']) {
      let part;
      const slow = () =>
        add(1)
          .then(() => sleep(60))
          .then(() => add(2));
      expect(await failure(run(() => Promise.race([(part = run(slow, propagation)), sleep(20)])))).to.include(
        'still running',
      );
      await failure(part);
    }
    expect(await ids()).to.deep.equal([]);
  });

  scenario(
    'ends a wait for a savepoint that waits for it in turn',
    async ({ db, run, add, ids }) => {
      const waiting = run(async () => {
        const trx = await db.startTransaction().execute();
        await add(1).finally(() => trx.rollback().execute());
      });
      expect(await failure(waiting)).to.include('has the connection to itself');
      expect(await ids()).to.deep.equal([]);
    },
    { connectTimeout: '500ms' },
  );

  scenario('cannot be ended in SQL', async ({ run, raw, add, ids }) => {
    for (const text of ['commit', '/* now */ COMMIT;', 'select 1; rollback', 'begin'])
      expect(await failure(run(() => add(1).then(() => raw(text))))).to.include('cannot be begun or ended');
    await run(async () => {
      for (const text of ['savepoint own', 'insert into entry (id) values (1)', 'rollback to savepoint own'])
        await raw(text);
      await add(2);
    });
    expect(await ids()).to.deep.equal([2]);
  });

  scenario('runs work after the commit, outside it, and logs its error', async ({ manager, run, add, ids, logged }) => {
    const calls = [];
    await run(async () => {
      await manager.afterCommit(refuse);
      await manager.afterCommit(async () => calls.push(await add(2).then(ids)));
      await failure(run(() => manager.afterCommit(() => calls.push('dropped')).then(refuse), 'nested'));
      await add(1);
      expect(calls).to.deep.equal([]);
    });
    void manager.afterCommit(() => calls.push('at once'));
    expect([calls, logged]).to.deep.equal([[[1, 2], 'at once'], ['refused']]);
  });

  scenario('is logged once by a Kysely with a log', async ({ source, run, add }) => {
    const lines = [];
    const db = new Kysely({ dialect: source.dialect, log: ({ query }) => void lines.push(query.sql) });
    await add(1, db);
    await run(() => add(2, db));
    await run(() => add(3));
    expect(lines).to.have.length(2);
  });

  scenario('tells which constraint was broken', async ({ raw }) => {
    await raw(`create table part (a integer not null, b varchar(40), entry integer,
      constraint once unique (a, b), constraint small check (a < 9),
      constraint owner foreign key (entry) references entry (id) on delete restrict)`);
    await raw('insert into entry (id) values (1)');
    const tricky = "'x)=(y'' for key ''z'";
    await raw(`insert into part values (1, ${tricky}, 1)`);
    const broken = async (text) => constraintViolationOf(new Error('wrapped', { cause: await errorOf(raw(text)) }));
    const pick = (...choices) =>
      choices[isPostgres(database) ? 0 : database === 'SQLite' ? 1 : database === 'MariaDB' ? 2 : 3];
    const [table, columns] = ['part', ['a', 'b']];
    expect(await broken(`insert into part values (1, ${tricky}, 1)`)).to.deep.equal({
      kind: 'unique',
      ...pick(
        { table, columns, constraint: 'once' },
        { table, columns },
        { constraint: 'once' },
        { table, constraint: 'once' },
      ),
    });
    expect(await broken('insert into part (a) values (null)')).to.deep.include({ kind: 'not-null', columns: ['a'] });
    expect(await broken("insert into part (b) values ('x')")).to.deep.include({ kind: 'not-null', columns: ['a'] });
    expect(await broken('insert into part (a) values (10)')).to.include({ kind: 'check', constraint: 'small' });
    expect(await broken('insert into part values (2, null, 7)')).to.deep.equal({
      kind: 'foreign-key',
      ...(database !== 'SQLite' && { table, columns: ['entry'], constraint: 'owner' }),
    });
    expect(await broken('delete from entry')).to.include({ kind: 'foreign-key' });
    expect([
      await broken('selec'),
      ...[null, 'text', { code: 'constructor' }].map(constraintViolationOf),
    ]).to.deep.equal(Array(4).fill(undefined));
  });

  if (database === 'SQLite') return;
  const killer = (id) => (isMysql(database) ? `kill ${id}` : `select pg_terminate_backend(${id})`);
  const ownId = isMysql(database) ? 'connection_id()' : 'pg_backend_pid()';
  const slow = isMysql(database) ? 'select sleep(30)' : 'select pg_sleep(30)';

  scenario(
    'throws from a stream whose connection is lost, and frees its slot',
    async ({ db, run, raw, ids }, another) => {
      const other = await another();
      await raw(`insert into entry (id) values ${Array.from({ length: 1000 }, (_, id) => `(${id})`).join()}`);
      const read = async () => {
        let killed;
        for await (const { id } of db
          .selectFrom(['entry as a', 'entry as b'])
          .select([sql.raw(ownId).as('id'), sql`repeat('x', 100)`.as('x')])
          .stream())
          await (killed ??= other.raw(killer(id)));
      };
      for (const work of [read, () => run(read)]) {
        expect(await failure(work)).to.match(/terminat|lost|killed|closed|crashed|ECONNRESET|EPIPE/i);
        expect(await ids()).to.have.length(1000);
      }
    },
    { pool: { size: 1 } },
  );

  scenario(
    'says that the outcome is unknown if the connection is lost during a write or a commit',
    async ({ run, raw, add }) => {
      if (isMysql(database))
        return expect(await failure(raw('kill connection_id()').catch(() => raw('kill connection_id()')))).to.match(
          /unknown|interrupted/,
        );
      await raw(
        'create function die() returns trigger as $$ begin perform pg_terminate_backend(pg_backend_pid()); perform pg_sleep(5); end $$ language plpgsql',
      );
      await raw(
        'create constraint trigger die after insert on entry initially deferred for each row execute function die()',
      );
      expect(await failure(run(() => add(1)))).to.include('outcome of the transaction is unknown');
      expect(await failure(add(1))).to.include('outcome of the statement is unknown');
    },
  );

  scenario(
    'has the server cancel a slow query, and goes on',
    async ({ db, run, raw, add, ids }, another) => {
      expect(await failure(raw(slow))).to.include('query-timeout');
      expect(
        await failure(
          db
            .selectFrom(sql.raw(`(${slow})`).as('slow'))
            .selectAll()
            .stream()
            .next(),
        ),
      ).to.include('query-timeout');
      const other = await another();
      await other.run(async () => {
        await other.add(1);
        expect(await failure(run(() => add(2).then(() => add(1))))).to.include('query-timeout');
      });
      expect(await ids()).to.deep.equal([1]);
    },
    { queryTimeout: '400ms', pool: { size: 1 } },
  );

  if (!isMysql(database)) return;
  for (const isOwnDialect of [false, true]) {
    const on = isOwnDialect ? ", on the user's dialect" : '';
    scenario(
      `commits nothing once the server has rolled back${on}`,
      async ({ db, run, raw, add, ids }, another) => {
        const other = await another();
        await add(1);
        const locking = () => db.selectFrom('entry').selectAll().where('id', '=', 1).forUpdate();
        await other.run(async () => {
          await other.raw('update entry set mark = 1 where id = 1');
          for (const blocked of [() => locking().execute(), () => locking().stream().next()]) {
            const work = async () => {
              await raw('set innodb_lock_wait_timeout = 1');
              await add(2);
              await failure(blocked);
              await failure(add(3));
            };
            expect(await failure(run(work))).to.include('rolled back');
          }
        });
        expect(await ids()).to.deep.equal([1]);
      },
      {},
      isOwnDialect,
    );

    scenario(
      `says that the server has committed before a change to a table${on}`,
      async ({ run, raw, add, ids }) => {
        const around = (id, change) =>
          add(id)
            .then(() => raw(change))
            .then(() => add(id + 1));
        expect(await failure(run(() => around(1, 'alter table entry add a integer').then(refuse)))).to.match(
          /committed early.*refused/,
        );
        expect(await failure(run(() => around(3, 'alter table entry add a integer')))).to.include('committed early');
        await run(() => run(() => around(5, 'alter table entry add b integer'), 'nested'));
        expect(await failure(run(() => around(7, 'create temporary table t (a integer)').then(refuse)))).to.equal(
          'refused',
        );
        expect(await ids()).to.deep.equal([1, 3, 5, 6]);
      },
      {},
      isOwnDialect,
    );
  }
});
