import { TransactionManager } from '@vernal/starter-db';
import { expect } from 'chai';
import fc from 'fast-check';
import { Kysely, sql } from 'kysely';
import { setImmediate as tick, setTimeout as sleep } from 'node:timers/promises';
import { later } from '#support/cleanup';
import { dbRunner, isMysql, onEachDatabase } from '#support/databases';

const { step } = fc.letrec((tie) => {
  const steps = fc.array(tie('step'), { minLength: 1, maxLength: 3 });
  const leaf = (weight, does) => ({ weight, arbitrary: fc.constant({ does }) });
  const holding = (weight, ...kinds) => ({ weight, arbitrary: fc.record({ does: fc.constantFrom(...kinds), steps }) });
  const leaves = [
    leaf(24, 'insert'),
    leaf(2, 'break a rule'),
    leaf(2, 'throw'),
    leaf(2, 'stream'),
    leaf(3, 'pause'),
    leaf(3, 'promise'),
    leaf(1, 'kill'),
  ];
  return {
    step: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      { weight: 5, arbitrary: fc.oneof(...leaves) },
      holding(4, 'required', 'nested', 'nested', 'kysely', 'requires-new'),
      holding(4, 'side by side', 'side by side', 'catch', 'catch', 'race'),
    ),
  };
});
const program = fc.record({
  does: fc.constantFrom('required', 'required', 'required', 'kysely'),
  steps: fc.array(step, { minLength: 1, maxLength: 4 }),
});

/** Runs a program, and notes for each write which calls had to resolve for it to count. */
class Run {
  writes = [];
  promises = [];
  running = [Promise.resolve()];

  constructor(readonly world) {}

  /** `calls` are those around a query through `db`, and `joins` those around a new part. */
  start(node, place) {
    const running = this.perform(node, place);
    this.running.push(running.catch(() => undefined));
    return running;
  }

  async inOrder(steps, place) {
    for (const each of steps) await this.start(each, place);
  }

  async call(work) {
    const call = { outcome: 'running' };
    try {
      await work(call);
      call.outcome = 'resolved';
    } catch (error) {
      call.outcome = /is unknown/.test(error.message) ? 'unknown' : 'rejected';
      throw error;
    }
  }

  async perform({ does, steps }, place) {
    const { db, calls, joins } = place;
    const { manager, nextId, kill, root } = this.world;
    switch (does) {
      case 'insert':
        return this.call((call) => {
          const id = nextId();
          this.writes.push({ id, calls: [...calls, call] });
          return db.insertInto('entry').values({ id }).execute();
        });
      case 'break a rule':
        return db.insertInto('entry').values({ id: nextId(), mark: null }).execute();
      case 'throw':
        throw new Error('thrown');
      case 'stream':
        for await (const _ of db.selectFrom('seed').selectAll().stream(1)) if (nextId() % 3 === 0) break;
        return;
      case 'pause':
        return sleep(1);
      case 'promise': {
        const promise = { calls, times: 0 };
        this.promises.push(promise);
        return manager.afterCommit(() => promise.times++);
      }
      case 'kill':
        return kill(db, this.running);
      case 'side by side':
        return Promise.all(steps.map((each) => this.start(each, place)));
      case 'catch':
        return this.inOrder(steps, place).catch(() => undefined);
      case 'race':
        return Promise.race([this.start({ does: 'catch', steps }, place), steps.length > 1 ? tick() : sleep(1)]);
      case 'kysely':
        return this.call((call) =>
          root.transaction().execute((trx) => {
            const inside = [...joins, call];
            // Inside a transaction its callback may use either object. Outside, only `trx` is in the transaction.
            const chosen = joins.length > 0 && steps.length % 2 ? root : trx;
            return this.inOrder(steps, { db: chosen, calls: inside, joins: joins.length > 0 ? inside : [] });
          }),
        );
      default:
        return this.call((call) => {
          const inside = does === 'requires-new' ? [call] : [...joins, call];
          return manager.run(() => this.inOrder(steps, { db: root, calls: inside, joins: inside }), {
            propagation: does,
          });
        });
    }
  }

  async finish(node) {
    await this.start(node, { db: this.world.root, calls: [], joins: [] }).catch(() => undefined);
    while (this.running.length > 0) await Promise.all(this.running.splice(0));
  }
}

const isAcknowledged = ({ calls }) => calls.every(({ outcome }) => outcome === 'resolved');
const isInDoubt = ({ calls: [first, ...rest] }) => first?.outcome === 'unknown' && isAcknowledged({ calls: rest });

onEachDatabase('random programs', (database, newUrl) => {
  it('leave in the tables exactly what was acknowledged', async () => {
    const url = await newUrl();
    const open = async () => {
      const runner = dbRunner.withProperties({ 'vernal.datasource': { url, connectTimeout: '1s' } });
      const context = await new Promise((resolve, reject) => {
        const running = runner.run(
          (started) => new Promise((end) => (later(() => (end(), running)), resolve(started))),
        );
        running.catch(reject);
      });
      return [context.getBean(Kysely), context.getBean(TransactionManager)];
    };
    const [[root, manager], [other]] = [await open(), await open()];
    await sql`create table entry (id integer primary key, mark integer not null default 0)`.execute(root);
    await sql`create table seed as select 1 as id union all select 2 union all select 3`.execute(root);

    // The kill comes from outside, and lands on whatever the program does next.
    const kill = async (db, running) => {
      if (database === 'SQLite') return sql`insert or rollback into entry values (0, null)`.execute(db);
      const { id } = (
        await sql`select ${sql.raw(isMysql(database) ? 'connection_id()' : 'pg_backend_pid()')} as id`.execute(db)
      ).rows[0];
      const killing = sql.raw(isMysql(database) ? `kill ${id}` : `select pg_terminate_backend(${id})`).execute(other);
      running.push(killing.then(() => sleep(20)).catch(() => undefined));
    };
    let id = 0;
    const seen = { kept: 0, dropped: 0 };
    await fc.assert(
      fc.asyncProperty(fc.array(program, { minLength: 1, maxLength: 2 }), async (programs) => {
        const first = id;
        const runs = programs.map(() => new Run({ root, manager, kill, nextId: () => ++id }));
        await Promise.all(runs.map((run, index) => run.finish(programs[index])));
        const read = () => other.selectFrom('entry').select('id').where('id', '>', first).execute();
        const stored = new Set((await read().catch(read)).map((row) => row.id));
        const writes = runs.flatMap((run) => run.writes);
        for (const write of writes) {
          const together =
            isInDoubt(write) && writes.find((each) => isInDoubt(each) && each.calls[0] === write.calls[0]);
          expect(stored.has(write.id), `row ${write.id - first}`).to.equal(
            together ? stored.has(together.id) : isAcknowledged(write),
          );
          seen[stored.has(write.id) ? 'kept' : 'dropped']++;
        }
        for (const promise of runs.flatMap((run) => run.promises))
          expect(promise.times, 'calls after the commit').to.equal(Number(isAcknowledged(promise)));
      }),
      { numRuns: Number(process.env.PROGRAMS ?? 250), endOnFailure: true },
    );
    expect(Math.min(seen.kept, seen.dropped)).to.be.above(100);
  });
});
