import { Service } from '@vernal/core';
import { Cacheable, CacheAutoConfiguration, CacheEvict, CacheManager } from '@vernal/starter-cache';
import { Transactional, TransactionManager } from '@vernal/starter-db';
import { GetMapping } from '@vernal/starter-web';
import { expect } from 'chai';
import fc from 'fast-check';
import { Redis } from 'ioredis';
import { Kysely } from 'kysely';
import { mock } from 'node:test';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { later } from '#support/cleanup';
import { application, built, vernal } from '#support/command';
import { decorate } from '#support/contexts';
import { dbRunner } from '#support/databases';
import { visitor } from '#support/http';
import { serve, until } from '#support/processes';
import { describeWith, NEEDS, proxyTo, redis } from '#support/servers';
import { gate, service } from '#support/services';

const base = dbRunner.withAutoConfiguration(CacheAutoConfiguration).withProperties({ 'logging.level': 'silent' });
let prefixes = 0;
const onRedis = async () =>
  base.withProperties({ 'vernal.redis.url': (await redis()).url, 'vernal.cache.key-prefix': `test${++prefixes}:` });
const cacheOf = (context) => context.getBean(CacheManager).getCache('c');

function withWork(runner, methods, test) {
  const Work = service(methods);
  return runner.withConfiguration(Work).run((context) => test(context.getBean(Work), context));
}

/** `pair` runs a test with two contexts that share their entries. */
function contract(open, pair) {
  it('loads once for a crowd, and gives each caller a whole copy', async () => {
    const row = () => ({
      at: new Date(5),
      big: 2n ** 70n,
      tags: new Set([new Map([[1, '\ud800|']])]),
      bytes: Buffer.from('ab'),
      none: undefined,
    });
    let loads = 0;
    await withWork(
      await open(),
      { find: [async () => (loads++, await sleep(20), row()), Cacheable('c')] },
      async (work) => {
        const crowd = await Promise.all(Array.from({ length: 50 }, () => work.find(1)));
        crowd[0].tags.clear();
        expect([loads, crowd[1], await work.find(1), loads]).to.eql([1, row(), row(), 1]);
      },
    );
  });

  it('keeps null and undefined, but no error', async () =>
    (await open()).run(async (context) => {
      const cache = cacheOf(context);
      expect(await cache.get('k', () => Promise.reject(new Error('no'))).catch(String)).to.equal('Error: no');
      for (const [key, value] of [
        ['k', null],
        ['l', undefined],
      ])
        expect([await cache.get(key, () => value), await cache.get(key, () => 1)]).to.eql([value, value]);
    }));

  it('never gives the result of other arguments, or of another method', async () => {
    const methods = { echo: [async (...args) => args, Cacheable('c')], other: [async () => 'other', Cacheable('c')] };
    const part = fc.oneof(
      fc.constantFrom(
        1,
        '1',
        1n,
        '1n',
        null,
        'null',
        0,
        -0,
        NaN,
        '',
        [],
        [1, 1],
        '1,1',
        {},
        { a: undefined },
        new Date(1),
        new Set([1]),
        new Map(),
        'x'.repeat(300),
        `${'x'.repeat(300)}y`,
        '\ud800',
        '\ud801',
      ),
      fc.array(fc.nat(1), { maxLength: 2 }),
    );
    await withWork(await open(), methods, (work) =>
      fc.assert(
        fc.asyncProperty(fc.array(part, { maxLength: 2 }), fc.boolean(), async (args, isMixed) => {
          expect(await work.echo(...args)).to.eql(args);
          if (isMixed) expect(await work.other(...args)).to.equal('other');
        }),
      ),
    );
  });

  it('tells apart the classes that inherit a method, and never waits for its own load', async () => {
    const byId = () => Cacheable('c', { key: (id) => id });
    const Base = service({
      find: [
        async function () {
          return this.constructor.name;
        },
        byId(),
        byId(),
      ],
    });
    const classes = [class Cats extends Base {}, class Dogs extends Base {}].map((type) => decorate(type, Service()));
    await (await open()).withConfiguration(...classes).run(async (context) => {
      for (const type of classes) expect(await context.getBean(type).find(1)).to.equal(type.name);
    });
  });

  it('evicts by a key of equal value, taken before the method runs', async () => {
    let loads = 0;
    const methods = {
      find: [async () => ++loads, Cacheable('c')],
      save: [async (key) => key.a++, CacheEvict('c'), CacheEvict('d')],
      reset: [() => 'plain', CacheEvict('c', { all: true })],
    };
    await withWork(await open(), methods, async (work) => {
      const read = () => Promise.all([work.find({ a: 1, b: 2 }), work.find(2)]);
      await read();
      await work.save({ b: 2, a: 1 });
      expect([await read(), work.reset(), await read()]).to.eql([[3, 2], 'plain', [4, 5]]);
    });
  });

  it('names the method whose key or value is not plain data', async () => {
    class Book {
      #id = 1;
      id = () => this.#id;
    }
    const ring = [];
    ring.push(ring);
    const methods = {
      find: [async () => 1, Cacheable('c')],
      make: [async (_, value) => value, Cacheable('c', { key: (id) => id })],
      plain: [() => 1, Cacheable('d')],
    };
    await withWork(await open(), methods, async (work) => {
      for (const key of [new Book(), () => 1, { a: Symbol('a') }, ring, Object.create({ a: 1 })])
        expect(await work.find(key).catch(String)).to.include('Work#find cannot make a cache key');
      for (const value of [new Book(), [() => 1], new (class Shelf extends Map {})()])
        expect(await work.make(1, value).catch(String)).to.include('Work#make cannot be cached');
      expect(await work.make().catch(String)).to.include('key function of Work#make');
      expect(await work.plain().catch(String)).to.include('Work#plain is @Cacheable, but has returned no promise');
    });
  });

  it('holds no more entries than it may, for no longer', async () =>
    (await open())
      .withProperties({ 'vernal.cache.caches.c.max-size': 2, 'vernal.cache.caches.brief.ttl': '20ms' })
      .run(async (context) => {
        const [cache, brief] = [cacheOf(context), context.getBean(CacheManager).getCache('brief')];
        for (const key of [1, 2, 3])
          await Promise.all([cache.get(key, () => 'old'), brief.get(key, () => 'old'), sleep(25)]);
        await sleep(30);
        expect([
          await cache.get(3, () => 'new'),
          await cache.get(2, () => 'new'),
          await cache.get(1, () => 'new'),
          await brief.get(3, () => 'new'),
        ]).to.eql(['old', 'old', 'new', 'new']);
      }));

  it('keeps nothing from a transaction, and evicts only after its commit', async () => {
    let row = 'first';
    const methods = {
      find: [async () => row, Cacheable('c')],
      save: [async () => {}, Transactional(), CacheEvict('c')],
    };
    await withWork(await open(), methods, async (work, context) => {
      const [manager, db] = [context.getBean(TransactionManager), context.getBean(Kysely)];
      for (const transact of [(run) => manager.run(run), (run) => db.transaction().execute(run)]) {
        row = 'uncommitted';
        await transact(async () => (await work.find(), Promise.reject(new Error()))).catch(() => {});
      }
      row = 'first';
      expect(await work.find()).to.equal('first');
      row = 'second';
      await manager.run(async () => (await work.save(), Promise.reject(new Error()))).catch(() => {});
      const [saved, commit] = [gate(), gate()];
      const saving = manager.run(async () => (await work.save(), saved.resolve(await work.find()), commit));
      expect([await saved, await work.find()]).to.eql(['second', 'first']);
      commit.resolve();
      await saving;
      expect(await work.find()).to.equal('second');
    });
  });

  it('never reads a value older than the last eviction that had finished', async () =>
    pair(await open(), async (contexts) => {
      const step = fc.record({
        on: fc.nat(1),
        key: fc.nat(1),
        kind: fc.constantFrom('read', 'read', 'read', 'fail', 'write', 'clear', 'commit', 'rollback'),
        turns: fc.nat(6),
      });
      const [rows, floors] = [
        [0, 0],
        [0, 0],
      ];
      const pause = async (turns) => {
        for (let turn = 0; turn < turns * 3; turn++) await nextTurn();
      };
      const perform = async ({ on, key, kind, turns }) => {
        const [cache, manager, floor] = [cacheOf(contexts[on]), contexts[on].getBean(TransactionManager), floors[key]];
        if (kind === 'read' || kind === 'fail') {
          const load = async (seen = rows[key]) => (
            await pause(turns),
            kind === 'read' ? seen : Promise.reject(new Error())
          );
          const value = await cache.get(key, load).catch(() => floor);
          return void expect(value).to.be.within(floor, rows[key]);
        }
        const inside = async () => (await cache.evict(key), await cache.get(key, () => Infinity), pause(turns));
        if (kind === 'rollback')
          return manager.run(() => inside().then(() => Promise.reject(new Error()))).catch(() => {});
        let written;
        if (kind === 'commit') await manager.run(() => inside().then(() => (written = ++rows[key])));
        else {
          written = ++rows[key];
          await (kind === 'clear' ? cache.clear() : cache.evict(key));
        }
        floors[key] = Math.max(floors[key], written);
      };
      const callers = fc.array(fc.array(step, { minLength: 3, maxLength: 8 }), { minLength: 4, maxLength: 6 });
      const inTurn = async (steps) => {
        for (const each of steps) await perform(each);
      };
      await fc.assert(
        fc.asyncProperty(callers, (all) => Promise.all(all.map(inTurn)).then(() => true)),
        { numRuns: 80 },
      );
      expect(contexts[0].getBean(CacheManager).statistics()[0].hits).to.be.above(10);
    }));
}

const twice = (runner, test) => runner.run((one) => runner.run((two) => test([one, two])));

describe('a cache in memory', () => {
  contract(
    () => base,
    (runner, test) => runner.run((context) => test([context, context])),
  );

  it('takes no more memory than it may', () =>
    base.withProperties({ 'vernal.cache.max-memory': '1KB' }).run(async (context) => {
      for (const key of [1, 2]) await cacheOf(context).get(key, () => 'x'.repeat(600));
      expect([(await cacheOf(context).get(2, () => '')).length, await cacheOf(context).get(1, () => '')]).to.eql([
        600,
        '',
      ]);
    }));

  it('stops waiting for a load that hangs', () =>
    base.run(async (context) => {
      const cache = cacheOf(context);
      await cache.clear();
      mock.timers.enable({ apis: ['setTimeout'] });
      void cache.get(1, gate);
      const joined = cache.get(1, () => 'own');
      mock.timers.tick(30_000);
      mock.timers.reset();
      expect(await joined).to.equal('own');
    }));

  it('is passed by with the type none', () =>
    base
      .withProperties({ 'vernal.cache.type': 'none' })
      .run(async (context) =>
        expect([await cacheOf(context).get(1, () => 1), await cacheOf(context).get(1, () => 2)]).to.eql([1, 2]),
      ));

  it('is checked in the plan', async () => {
    const Work = service({
      count: [() => 1, Cacheable('c'), Reflect.metadata('design:returntype', Number)],
      page: [async (_, reply) => reply, Cacheable('d'), GetMapping()],
    });
    const { message } = await base
      .withConfiguration(Work)
      .withProperties({ 'vernal.cache.type': 'redis' })
      .runFailing();
    expect(message)
      .to.include('returns Number and not a promise')
      .and.include('no Redis is configured')
      .and.include('takes the reply');
    expect(() => Cacheable('c', { ttl: 5 })).to.throw('unknown option ttl');
  });
});

const APPLICATION = `import { Cacheable, CacheEvict } from '@vernal/starter-cache';
import { GetMapping, PostMapping, RestController } from '@vernal/starter-web';
class Rows {
  async find() { await new Promise((done) => setTimeout(done, 200)); return { by: process.pid, at: Math.random() }; }
  async save() {}
  async rename(id, title) {}
}
for (const [key, decorators] of Object.entries({ find: [Cacheable('rows', { key: () => 1 }), GetMapping('/')], save: [CacheEvict('rows', { all: true }), CacheEvict('rwos', { all: true }), PostMapping('/')], rename: [CacheEvict('rows')] }))
  for (const each of decorators) { const descriptor = Object.getOwnPropertyDescriptor(Rows.prototype, key); Object.defineProperty(Rows.prototype, key, each(Rows.prototype, key, descriptor) ?? descriptor); }
bean(Rows, RestController());`;

describeWith(NEEDS.redis, 'a cache on Redis', () => {
  contract(onRedis, twice);

  async function client() {
    const direct = new Redis((await redis()).url).on('error', () => {});
    later(() => direct.disconnect());
    return direct;
  }

  it('is shared by two built processes, whose crowd loads once', async () => {
    const cwd = application(APPLICATION, {}, ['@vernal/starter-cache', '@vernal/starter-web', 'ioredis']);
    expect((await vernal(cwd, 'check main.js')).stdout)
      .to.include('evicts from the cache rwos')
      .and.include('evicts by all its arguments');
    const options = { cwd: await built(cwd), env: { VERNAL_REDIS_URL: (await redis()).url } };
    const [one, two] = (await Promise.all([serve(['main.js'], options), serve(['main.js'], options)])).map(({ url }) =>
      visitor(url),
    );
    const answers = async () => [
      ...new Set((await Promise.all([one, two, one, two].map((each) => each.get('/')))).map(({ text }) => text)),
    ];
    const before = await answers();
    await two.post('/');
    expect(new Set([...before, ...(await answers())]).size).to.equal(2);
  });

  it('keeps to its own keys, which expire, and takes what it cannot read for a miss', async () =>
    (await onRedis()).run(async (context) => {
      const [cache, direct, entries] = [cacheOf(context), await client(), `test${prefixes}:{c}:entries`];
      await direct.set(`test${prefixes}:other`, 'kept');
      for (const spoil of [
        ...['2||[1]', '1||{', ''].map((text) => () => direct.hset(entries, '1', text)),
        () => direct.set(entries, 'x'),
        () => direct.del(entries),
        () => cache.clear(),
      ]) {
        await cache.get(1, () => 'old');
        await cache.get(1, () => 'old');
        await spoil();
        expect([await cache.get(1, () => 'new'), await cache.get(1, () => 'newer')]).to.eql(['new', 'new']);
      }
      expect([await direct.hget(entries, '1'), await direct.get(`test${prefixes}:other`)]).to.eql([
        '1||["new"]',
        'kept',
      ]);
      expect(await direct.pttl(entries)).to.be.within(1, 600_000);
    }));

  it('runs the method while Redis is down, and makes up for the evictions that it has missed', async () =>
    twice(await onRedis(), async (contexts) => {
      const [[one, two], server] = [contexts.map(cacheOf), await redis()];
      expect([await one.get(1, () => 'old'), await two.get(1, () => 'other')]).to.eql(['old', 'old']);
      await server.stop();
      try {
        await one.evict(1);
        expect(await one.get(1, () => 'new')).to.equal('new');
      } finally {
        await server.start();
      }
      // Either may reconnect first, so both load the same value. In the end the old one is gone, and the new one is kept.
      await until(async () => {
        let loads = 0;
        const load = () => (loads++, 'new');
        return (await two.get(1, load)) === 'new' && (await one.get(1, load)) === 'new' && loads === 0;
      });
    }));

  it('runs the method while Redis is silent', async () => {
    const proxy = await proxyTo((await redis()).url);
    await (
      await onRedis()
    )
      .withProperties({ 'vernal.redis.url': proxy.url, 'vernal.redis.timeout': 300 })
      .run(async (context) => {
        proxy.silence();
        expect(await cacheOf(context).get(1, () => 'loaded')).to.equal('loaded');
      });
  });

  it("does not wait for ever for another instance's load", async () =>
    twice(await onRedis(), async ([one, two]) => {
      const started = gate();
      void cacheOf(one).get(1, () => (started.resolve(), gate()));
      await started;
      expect(await cacheOf(two).get(1, () => 'own')).to.equal('own');
    }));
});
