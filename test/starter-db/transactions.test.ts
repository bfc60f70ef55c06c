import { HealthIndicator } from '@vernal/autoconfigure';
import { intercept, Service } from '@vernal/core';
import { Transactional, TransactionalEventListener, TransactionManager } from '@vernal/starter-db';
import { expect } from 'chai';
import { Kysely, sql } from 'kysely';
import { existsSync } from 'node:fs';
import { setImmediate as tick } from 'node:timers/promises';
import { failure } from '#support/contexts';
import { dbRunner, isMysql, onEachDatabase } from '#support/databases';

@Service({ inject: [Kysely] })
class Ledger {
  constructor(readonly db) {}

  add(id) {
    return this.db.insertInto('entry').values({ id }).execute();
  }

  @Transactional()
  async addAll(...ids) {
    for (const id of ids) await this.add(id);
    return ids.length;
  }

  @Transactional({ propagation: 'nested' })
  async tryAll(...ids) {
    for (const id of ids) await this.add(id);
  }
}

class Added {
  constructor(readonly id) {}
}

class Auditor {
  seen = [];

  @TransactionalEventListener(Added)
  note({ id }) {
    this.seen.push(id);
  }
}

// From Kysely 0.29.
const TAKES_SIGNALS = existsSync(new URL('util/abort.js', import.meta.resolve('kysely')));

const refuse = () => Promise.reject(new Error('refused'));

@Service({ inject: [Ledger] })
@Transactional()
class Clerk {
  constructor(readonly ledger) {
    this.first = this.doubled(1);
  }

  doubled(id) {
    return 2 * id;
  }

  async awaiting(a, b) {
    await this.ledger.add(a);
    await this.ledger.add(b);
  }

  chaining(a, b) {
    return this.ledger.add(a).then(() => this.ledger.add(b));
  }

  delegating(a, b) {
    return this.ledger.addAll(a).then(() => this.chaining(b, this.doubled(b)));
  }

  refusing(id) {
    return Promise.race([refuse(), this.ledger.add(id)]);
  }

  starting(id) {
    return { added: this.ledger.add(id) };
  }

  @Transactional({ readOnly: true })
  reading(id) {
    return this.ledger.add(id);
  }
}

onEachDatabase('transactions', (database, newUrl) => {
  const scenario = (title, test) =>
    it(title, async () =>
      dbRunner
        .withProperties({ 'vernal.datasource.url': await newUrl() })
        .withConfiguration(Ledger, Clerk, Auditor)
        .run(async (context) => {
          const [db, ledger, manager] = [Kysely, Ledger, TransactionManager].map((type) => context.getBean(type));
          await sql`create table entry (id integer primary key)`.execute(db);
          const ids = async () =>
            (await db.selectFrom('entry').select('id').orderBy('id').execute()).map(({ id }) => id);
          await test({ context, db, ledger, ids, run: (...args) => manager.run(...args) });
        }),
    );

  scenario('commit, and give the result', async ({ ledger, ids }) => {
    expect(await ledger.addAll(1, 2)).to.equal(2);
    expect(await ids()).to.deep.equal([1, 2]);
  });

  scenario('tell a transactional listener only of what was committed', async ({ context, ledger, run }) => {
    const place = (id) => ledger.add(id).then(() => context.publishEvent(new Added(id)));
    await run(async () => {
      await place(1);
      await failure(run(() => place(2).then(refuse), { propagation: 'nested' }));
      expect(context.getBean(Auditor).seen).to.deep.equal([]);
    });
    await failure(run(() => place(3).then(refuse)));
    await place(4);
    expect(context.getBean(Auditor).seen).to.deep.equal([1, 4]);
  });

  if (database !== 'SQLite')
    scenario('are not left open on the pool by a BEGIN in SQL', async ({ db, ledger, ids }) => {
      expect(await failure(sql`begin`.execute(db))).to.include('left open');
      await ledger.add(1);
      await sql`rollback`.execute(db);
      expect(await ids()).to.deep.equal([1]);
    });

  if (TAKES_SIGNALS && database !== 'SQLite')
    scenario('drop a query that is aborted while it waits, and cancel no other', async ({ db, ids, run }) => {
      await run(async () => {
        const slow = sql.raw(`select ${isMysql(database) ? '' : 'pg_'}sleep(0.3)`).execute(db);
        const options = { signal: AbortSignal.timeout(50), inflightQueryAbortStrategy: 'cancel query' };
        await failure(db.insertInto('entry').values({ id: 1 }).execute(options));
        await slow;
        await db.insertInto('entry').values({ id: 2 }).execute();
      });
      expect(await ids()).to.deep.equal([2]);
    });

  scenario('roll back on a throw', async ({ ledger, ids }) => {
    expect(await failure(ledger.addAll(1, 2, 1))).to.match(/unique|duplicate/i);
    expect(await ids()).to.deep.equal([]);
  });

  scenario("join the caller's", async ({ ledger, ids, run }) => {
    expect(await failure(run(() => ledger.addAll(1).then(refuse)))).to.equal('refused');
    expect(await ids()).to.deep.equal([]);
  });

  scenario('cover each method of a class that returns a promise, async or not', async ({ context, ids, run }) => {
    const clerk = context.getBean(Clerk);
    await clerk.chaining(1, 2);
    for (const method of ['awaiting', 'chaining', 'delegating'])
      expect(await failure(clerk[method](3, 1)), method).to.match(/unique|duplicate/i);
    expect(await failure(clerk.refusing(4))).to.equal('refused');
    expect(await failure(clerk.reading(5))).to.match(/read.?only/i);
    expect(await failure(run(() => clerk.delegating(6, 7).then(refuse)))).to.equal('refused');
    expect(await ids()).to.deep.equal([1, 2]);
  });

  scenario("leave a class's other methods as they are", async ({ context, ids, run }) => {
    const clerk = context.getBean(Clerk);
    expect([clerk.first, clerk.doubled(4)]).to.deep.equal([2, 8]);
    await clerk.starting(1).added;
    await failure(run(() => clerk.starting(2).added.then(refuse)));
    expect(await ids()).to.deep.equal([1]);
  });

  scenario('do not commit half of a joined part whose error was caught', async ({ ledger, ids, run }) => {
    expect(await failure(run(() => ledger.addAll(1, 1).catch(() => 'fine')))).to.include('was rolled back');
    expect(await ids()).to.deep.equal([]);
  });

  scenario('never report a commit that the database turned into a rollback', async ({ ledger, ids, run }) => {
    const outcome = await run(async () => {
      await ledger.add(1);
      await ledger.add(1).catch(() => 'fine');
    }).then(
      () => [1],
      () => [],
    );
    expect(await ids()).to.deep.equal(outcome);
  });

  scenario('undo only a nested part', async ({ ledger, ids, run }) => {
    await run(async () => {
      await ledger.add(1);
      await Promise.allSettled([ledger.tryAll(2, 1), ledger.tryAll(3), ledger.tryAll(4, 4), ledger.add(5)]);
    });
    expect(await ids()).to.deep.equal([1, 3, 5]);
  });

  scenario("turn Kysely's own transaction into a savepoint", async ({ db, ledger, ids, run }) => {
    await run(async () => {
      await ledger.add(1);
      await failure(
        db.transaction().execute((inner) => inner.insertInto('entry').values({ id: 2 }).execute().then(refuse)),
      );
    });
    expect(await ids()).to.deep.equal([1]);
  });

  scenario('keep concurrent ones apart, with more of them than connections', async ({ ledger, ids, run }) => {
    const all = Array.from({ length: 40 }, (_, id) => id);
    await Promise.allSettled(
      all.map((id) =>
        run(async () => {
          await ledger.add(id);
          await tick();
          await ledger.add(100 + id);
          if (id % 2) await refuse();
        }),
      ),
    );
    const even = all.filter((id) => id % 2 === 0);
    expect(await ids()).to.deep.equal([...even, ...even.map((id) => 100 + id)]);
  });

  scenario('show nobody else what is not committed', async ({ ledger, ids, run }) => {
    let written;
    const seen = new Promise((resolve) => (written = resolve)).then(ids);
    await failure(
      run(() =>
        ledger
          .add(1)
          .then(written)
          .then(() => (database === 'SQLite' ? tick() : seen))
          .then(refuse),
      ),
    );
    expect(await seen).to.deep.equal([]);
  });

  scenario('refuse a write when read-only, and allow the next', async ({ ledger, ids, run }) => {
    expect(await failure(run(() => ledger.add(1), { readOnly: true }))).to.match(/read.?only/i);
    await ledger.addAll(2);
    expect(await run(ids, { readOnly: true })).to.deep.equal([2]);
  });

  scenario('refuse a query that outlives them', async ({ ledger, ids, run }) => {
    let resume, late;
    await run(() => void (late = new Promise((resolve) => (resume = resolve)).then(() => ledger.add(1))));
    resume();
    expect(await failure(late)).to.include('outlived its transaction');
    expect(await ids()).to.deep.equal([]);
  });

  scenario('stream, and never hang on a query or a commit during a stream', async ({ db, ledger, ids, run }) => {
    const all = Array.from({ length: 2000 }, (_, id) => id);
    await db
      .insertInto('entry')
      .values(all.map((id) => ({ id })))
      .execute();
    const stream = () => db.selectFrom('entry').select('id').orderBy('id').stream();
    const read = async (onRow) => {
      const seen = [];
      for await (const { id } of stream()) seen.push(await onRow(id));
      return seen;
    };
    expect([await read((id) => id), await run(() => read((id) => id))]).to.deep.equal([all, all]);
    expect(await failure(run(() => read(() => ledger.add(-1))))).to.match(/stream holds|busy/);
    const abandoned = await run(async () => {
      await ledger.add(-2);
      const rows = stream();
      await rows.next();
      return rows;
    });
    expect(
      await failure(async () => {
        for await (const _ of abandoned);
      }),
    ).to.include('outlived');
    expect(await ids()).to.deep.equal([-2, ...all]);
  });

  scenario('take booleans, dates and quotes as parameters', async ({ db }) => {
    const text = "'; drop table entry; -- ? $1 é😀";
    const { rows } = await sql`select ${text} as a, ${true} as b, ${new Date(0)} as c`.execute(db);
    expect(rows[0].a).to.equal(text);
  });

  scenario('have a health indicator beside them', async ({ context }) => {
    expect(await context.getBean(HealthIndicator).health()).to.deep.equal({ status: 'UP' });
  });

  if (database === 'SQLite') {
    scenario('give an error where a second connection would be needed', async ({ db, ledger, run }) => {
      expect(await failure(run(() => run(() => 1, { propagation: 'requires-new' })))).to.include('one connection');
      expect(await failure(db.transaction().execute(() => ledger.add(1)))).to.include('one connection');
    });
    return;
  }

  scenario('keep a new transaction when the outer one fails', async ({ ledger, ids, run }) => {
    await failure(
      run(() =>
        ledger
          .add(1)
          .then(() => run(() => ledger.add(2), { propagation: 'requires-new' }))
          .then(refuse),
      ),
    );
    expect(await ids()).to.deep.equal([2]);
  });

  scenario('set the isolation level', async ({ ledger, ids, run }) => {
    const seenAfterAnotherAdds = (id, isolation) =>
      run(
        async () => {
          await ids();
          await run(() => ledger.add(id), { propagation: 'requires-new' });
          return ids();
        },
        { isolation },
      );
    expect(await seenAfterAnotherAdds(1, 'repeatable read')).to.deep.equal([]);
    expect(await seenAfterAnotherAdds(2, 'read committed')).to.deep.equal([1, 2]);
  });
});

describe('@Transactional', () => {
  it('refuses a misspelt option', () => {
    expect(() => Transactional({ readonly: true })).to.throw('readOnly');
    expect(() => Transactional({ isolation: 'serializable; drop table entry' })).to.throw('one of');
  });

  it('fails the queries of a method whose transaction cannot begin', () => {
    @Service({ inject: [Kysely] })
    @Transactional({ propagation: 'requires-new' })
    class Apart {
      constructor(readonly db) {}
      work() {
        return (this.query = this.statement().execute(this.db));
      }
      statement() {
        return sql`select 1`;
      }
    }
    return dbRunner.withConfiguration(Apart).run(async (context) => {
      const apart = context.getBean(Apart);
      expect(await failure(context.getBean(TransactionManager).run(() => apart.work()))).to.include('one connection');
      expect(await failure(apart.query)).to.include('one connection');
      // An unhandled rejection shows only after a turn of the event loop.
      await tick();
    });
  });

  it('stacks on a class with another interceptor, in either order', async () => {
    const Marked = intercept('Marked', Kysely, async (_, proceed) => `marked ${await proceed()}`);
    for (const decorators of [
      [Marked, Transactional()],
      [Transactional(), Marked],
    ]) {
      class Both {
        async work() {
          return 'work';
        }
      }
      for (const decorator of decorators) decorator(Both);
      await dbRunner
        .withConfiguration(Both)
        .run(async (context) => expect(await context.getBean(Both).work()).to.equal('marked work'));
    }
  });

  it('fails the start where there is no database', async () => {
    @Service()
    class Lonely {
      @Transactional() async work() {}
    }
    const { message } = await dbRunner.withoutModules('better-sqlite3').withConfiguration(Lonely).runFailing();
    expect(message).to.include('Lonely').and.include('TransactionManager').and.include('better-sqlite3');
  });
});
