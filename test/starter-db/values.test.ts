import { openDataSource } from '@vernal/starter-db';
import { expect } from 'chai';
import fc from 'fast-check';
import { Kysely, sql } from 'kysely';
import { later } from '#support/cleanup';
import { isMysql, isPostgres, onEachDatabase } from '#support/databases';

// The servers are in zones of their own, and the process in a third.
onEachDatabase('values', (database, newUrl) => {
  beforeEach(() => {
    const { TZ } = process.env;
    process.env.TZ = 'Europe/Oslo';
    later(() => (TZ === undefined ? delete process.env.TZ : (process.env.TZ = TZ)));
  });
  const open = async (url, portable) => {
    const source = await openDataSource({ url, portable });
    later(() => source.close());
    return new Kysely({ dialect: source.dialect });
  };
  const time = isMysql(database) ? 'datetime(3)' : 'timestamp';
  const TABLE = sql.raw(`create table thing (id integer, flag boolean, data json, at ${time}, day date, big bigint,
    price decimal(10, 2), label varchar(99), created timestamp default current_timestamp)`);
  const prepared = async (portable, url) => {
    const db = await open(url ?? (await newUrl()), portable);
    await TABLE.execute(db);
    return db;
  };
  const isNow = (date) => Math.abs(date - Date.now()) < 60_000;

  it('keep whole numbers whole, and write an object as JSON', async () => {
    const db = await prepared(false);
    await db
      .insertInto('thing')
      .values([
        { id: 7, label: 12345, big: 9007199254740993n },
        { id: 8, label: { a: "'" } },
      ])
      .execute();
    const rows = await db.selectFrom('thing').select(['label', 'big']).orderBy('id').execute();
    expect(rows).to.deep.equal([
      { label: '12345', big: '9007199254740993' },
      { label: '{"a":"\'"}', big: null },
    ]);
    if (!isMysql(database)) expect((await sql`select 7 / ${2} as a`.execute(db)).rows).to.deep.equal([{ a: 3 }]);
  });

  if (isMysql(database))
    it("give the server's times rightly, though it is not in UTC", async () => {
      const db = await prepared(false);
      await db
        .insertInto('thing')
        .values([{ id: 1 }, { id: 2, created: new Date(1e12) }])
        .execute();
      const [a, b] = await db
        .selectFrom('thing')
        .select(['created', sql`unix_timestamp(created)`.as('count')])
        .orderBy('id')
        .execute();
      expect([isNow(a.created), b.count]).to.deep.equal([true, 1e9]);
    });

  it('are read as they were written, under portable', async () => {
    const db = await prepared(true);
    const moment = fc.date({ min: new Date('1971-01-01'), max: new Date('2999-01-01'), noInvalidDate: true });
    const item = fc.oneof(fc.integer(), fc.string(), fc.boolean(), fc.constant(null));
    const fields = {
      flag: fc.boolean(),
      data: fc.oneof(fc.array(item), fc.record({ a: item, b: fc.array(item) }, { noNullPrototype: true })),
      at: moment,
      day: moment.map((date) => date.toISOString().slice(0, 10)),
      big: fc.oneof(fc.maxSafeInteger(), fc.bigInt(2n ** 53n, 2n ** 63n - 1n).map(String)),
      price: fc.integer({ min: -99_999, max: 99_999 }).map((cents) => (cents / 100).toFixed(2)),
    };
    const row = fc.record(Object.fromEntries(Object.entries(fields).map(([name, each]) => [name, fc.option(each)])), {
      noNullPrototype: true,
    });
    let id = 0;
    await fc.assert(
      fc.asyncProperty(row, async (written) => {
        await db
          .insertInto('thing')
          .values({ id: ++id, ...written })
          .execute();
        const query = db.selectFrom('thing').select(Object.keys(fields)).where('id', '=', id);
        const exact = written.at ? query.where('at', '=', written.at) : query;
        expect(await exact.execute()).to.deep.equal([written]);
        for await (const streamed of exact.stream()) expect(streamed).to.deep.equal(written);
      }),
      { numRuns: 60 },
    );
    expect(
      await db
        .selectFrom('thing')
        .select(sql`count(*)`.as('n'))
        .execute(),
    ).to.deep.equal([{ n: id }]);
  });

  it("compare rightly with the database's own clock, under portable", async () => {
    const db = await prepared(true);
    await db.insertInto('thing').values({ id: 1 }).execute();
    const before = (offset) =>
      db
        .selectFrom('thing')
        .select('created')
        .where('created', '<', new Date(Date.now() + offset))
        .execute();
    expect(await before(-60_000)).to.deep.equal([]);
    expect(isNow((await before(60_000))[0].created)).to.equal(true);
  });

  it('that were stored without portable are read with it', async () => {
    const url = await newUrl();
    const at = new Date('2031-07-08T09:10:11.012Z');
    const plain = await prepared(false, url);
    await plain
      .insertInto('thing')
      .values({ flag: true, data: '[1]', at: isPostgres(database) ? at.toISOString() : at, day: '2001-06-15' })
      .execute();
    const rows = await (await open(url, true)).selectFrom('thing').select(['flag', 'data', 'at', 'day']).execute();
    expect(rows).to.deep.equal([{ flag: true, data: [1], at, day: '2001-06-15' }]);
  });

  if (isPostgres(database))
    it("keep PostgreSQL's arrays, under portable", async () => {
      const db = await open(await newUrl(), true);
      const [days, times] = [['2001-06-15', null], [new Date(1e12)]];
      const { rows } =
        await sql`select ${days}::date[] as days, ${times}::timestamp[] as times, 2 = any(${[1, 2]}) as has`.execute(
          db,
        );
      expect(rows).to.deep.equal([{ days, times, has: true }]);
    });
});
