import { Component, PreDestroy, Scope } from '@vernal/core';
import { GetMapping, PostMapping, RestController, Session, SessionStore } from '@vernal/starter-web';
import { expect } from 'chai';
import fc from 'fast-check';
import { Redis } from 'ioredis';
import { setTimeout as sleep } from 'node:timers/promises';
import { visitor } from '#support/http';
import { until } from '#support/processes';
import { describeWith, freePort, NEEDS, proxyTo, redis } from '#support/servers';
import { controller, plugin, serving, webRunner } from '#support/web';

describe('the request scope', () => {
  const destroyed = [];

  @Component()
  @Scope('request')
  class Trace {
    #id;
    get id() {
      return this.#id;
    }
    begin(id) {
      this.#id = id;
    }
    @PreDestroy() end() {
      destroyed.push(this.#id);
    }
  }

  @RestController({ inject: [Trace] })
  class Traced {
    constructor(readonly trace) {}
    @PostMapping('/') async echo({ body }) {
      this.trace.begin(body.id);
      await sleep(body.id % 5);
      return { id: this.trace.id };
    }
  }

  const runner = webRunner.withConfiguration(Trace, Traced);

  it('gives each request its own bean, across await and a parsed body, and destroys it', () =>
    serving(runner, async ({ post }) => {
      const ids = Array.from({ length: 30 }, (_, id) => id);
      expect(await Promise.all(ids.map(async (id) => (await post('/', { id })).body.id))).to.deep.equal(ids);
      await until(() => destroyed.length === ids.length);
      expect(destroyed).to.have.members(ids);
    }));

  it('closes a bean that is first used after the answer', () => {
    const Late = controller(
      {
        late: [
          GetMapping('/'),
          function () {
            setTimeout(() => this.injected[0].begin('late'), 20);
          },
        ],
      },
      { inject: [Trace] },
    );
    return serving(webRunner.withConfiguration(Trace, Late), async ({ get }) => {
      await get('/');
      await until(() => destroyed.includes('late'));
    });
  });

  it('gives a clear error outside a request', () =>
    runner.run((context) =>
      expect(() => context.getBean(Traced).trace.id).to.throw(
        'trace has the request scope, but was used outside a request',
      ),
    ));
});

@Component()
@Scope('session')
class Cart {
  items = [];
}

@RestController({ inject: [Cart, Session] })
class Shop {
  constructor(
    readonly cart,
    readonly session,
  ) {}
  @GetMapping('/about') about() {
    return 'a shop';
  }
  @GetMapping('/cart') list() {
    return this.cart.items;
  }
  @PostMapping('/cart') async add({ body }) {
    const { items } = this.cart;
    await sleep(1);
    return (this.cart.items = [...items, body.item]);
  }
  @PostMapping('/login') login() {
    this.session.renew();
  }
  @PostMapping('/logout') logout() {
    this.session.invalidate();
  }
  @PostMapping('/rich') rich() {
    const before = this.cart.extras;
    this.cart.extras = new Map([[1n, new Date(0)]]);
    return { year: before?.get(1n).getUTCFullYear() };
  }
  @PostMapping('/bytes') bytes() {
    const before = this.cart.bytes;
    this.cart.bytes = Buffer.from('hi');
    return { text: before?.toString() };
  }
  @PostMapping('/forget') forget() {
    const had = this.cart.items !== undefined;
    delete this.cart.items;
    return { had };
  }
  @PostMapping('/raw') raw(request, reply) {
    request.log = { error: ({ err }) => (this.logged = err.message) };
    this.cart.items.push('a');
    reply.hijack().raw.end();
  }
  @PostMapping('/unstorable') unstorable() {
    this.cart.items.push(new Shop());
  }
}

const shop = webRunner.withConfiguration(Cart, Shop);
const SECRET = { 'vernal.session.secret': 'x'.repeat(32) };
const idOf = ({ cookie }) => /=([^.]+)/.exec(cookie)[1];

function sessionContract(properties) {
  const scenario = (title, test, more = {}) =>
    it(title, async () => serving(shop.withProperties({ ...(await properties()), ...more }), test));

  scenario("keep two visitors' items apart", async (ada, _, url) => {
    const bob = visitor(url);
    await ada.post('/cart', { item: 'a' });
    await bob.post('/cart', { item: 'b' });
    expect([(await ada.post('/cart', { item: 'c' })).body, (await bob.get('/cart')).body]).to.deep.equal([
      ['a', 'c'],
      ['b'],
    ]);
  });

  scenario('set no cookie until a session bean is used, and then a guarded one', async (ada) => {
    expect((await ada.get('/about')).setCookie).to.equal(undefined);
    expect((await ada.post('/cart', { item: 'a' })).setCookie).to.match(/^SESSION=[^.]+\..+; HttpOnly; SameSite=Lax$/);
  });

  scenario('ignore a cookie with a wrong signature', async (ada) => {
    await ada.post('/cart', { item: 'a' });
    ada.cookie = `SESSION=${idOf(ada)}.forged`;
    expect((await ada.get('/cart')).body).to.deep.equal([]);
  });

  scenario('lose nothing when requests overlap', async (ada) => {
    await ada.get('/cart');
    const items = Array.from({ length: 20 }, (_, item) => item);
    await Promise.all(items.map((item) => ada.post('/cart', { item })));
    expect((await ada.get('/cart')).body).to.have.members(items);
  });

  scenario('get a new id at login, and end at logout', async (ada, _, url) => {
    const itemsOf = async (cookie) => (await visitor(url).get('/cart', { cookie })).body;
    await ada.post('/cart', { item: 'a' });
    const planted = ada.cookie;
    await ada.post('/login');
    const renewed = ada.cookie;
    expect([await itemsOf(planted), await itemsOf(renewed)]).to.deep.equal([[], ['a']]);
    expect((await ada.post('/logout')).setCookie).to.include('Max-Age=0');
    expect(await itemsOf(renewed)).to.deep.equal([]);
  });

  scenario('keep a login that a request with the old cookie meets, and refuse its write', async (ada, _, url) => {
    await ada.post('/cart', { item: 'a' });
    const old = { cookie: ada.cookie };
    const login = ada.post('/login');
    const others = await Promise.all([visitor(url).get('/cart', old), visitor(url).post('/cart', { item: 'b' }, old)]);
    await login;
    const late = await visitor(url).post('/cart', { item: 'c' }, old);
    expect([...others, late].map(({ setCookie }) => setCookie)).to.eql([undefined, undefined, undefined]);
    expect(late.status).to.equal(409);
    expect((await ada.get('/cart')).body).to.eql(others[1].status === 200 ? ['a', 'b'] : ['a']);
  });

  scenario(
    'keep every acknowledged write among random renewals, even where nobody waits for a turn',
    (_, __, url) =>
      fc.assert(
        fc.asyncProperty(
          fc.array(fc.tuple(fc.constantFrom('/cart', '/cart', '/login'), fc.nat(4)), { maxLength: 8 }),
          async (calls) => {
            const ada = visitor(url);
            await ada.post('/cart', { item: -1 });
            const statuses = await Promise.all(
              calls.map(async ([path, delay], item) => (await sleep(delay), await ada.post(path, { item })).status),
            );
            const acknowledged = calls.flatMap(([path], item) =>
              path === '/cart' && statuses[item] === 200 ? item : [],
            );
            expect((await ada.get('/cart')).body).to.have.members([-1, ...acknowledged]);
          },
        ),
        { numRuns: 60 },
      ),
    { 'vernal.session.lock-timeout': 0 },
  );

  it('that only a hook uses make requests take turns', async () => {
    const Counting = plugin(
      (app, cart) =>
        app.addHook('onRequest', async () => {
          const { items } = cart;
          await sleep(2);
          cart.items = [...items, 1];
        }),
      [Cart],
    );
    await serving(shop.withConfiguration(Counting).withProperties(await properties()), async (ada) => {
      await ada.get('/about');
      await Promise.all(Array.from({ length: 10 }, () => ada.get('/about')));
      expect((await ada.get('/cart')).body).to.have.length(12);
    });
  });

  scenario('keep maps, dates and big integers', async (ada) => {
    await ada.post('/rich');
    expect((await ada.post('/rich')).body).to.deep.equal({ year: 1970 });
  });

  scenario('keep a buffer, and forget a deleted field', async (ada) => {
    await ada.post('/bytes');
    expect((await ada.post('/bytes')).body).to.deep.equal({ text: 'hi' });
    await ada.post('/forget');
    expect((await ada.post('/forget')).body).to.deep.equal({ had: false });
  });

  scenario('say so when a new one comes too late for its cookie', async (ada, context) => {
    await ada.post('/raw');
    expect(await until(() => context.getBean(Shop).logged)).to.include('needs a cookie');
  });

  scenario('fail a request whose state cannot be stored, and keep the earlier state', async (ada) => {
    await ada.post('/cart', { item: 'a' });
    expect((await ada.post('/unstorable')).status).to.equal(500);
    expect((await ada.post('/cart', { item: 'x'.repeat(300_000) })).status).to.equal(500);
    expect((await ada.get('/cart')).body).to.deep.equal(['a']);
  });

  scenario('write and read version 1 of the stored form', async (ada, context) => {
    const stored = (item) => `{"version":1,"beans":{"cart":[{"items":1},[2],"${item}"]}}`;
    const store = await context.getBeanAsync(SessionStore);
    await ada.post('/cart', { item: 'a' });
    expect(await store.save(idOf(ada), stored('b'), 60_000, stored('a'))).to.equal(true);
    expect((await ada.get('/cart')).body).to.deep.equal(['b']);
  });

  scenario(
    'expire',
    async (ada) => {
      await ada.post('/cart', { item: 'a' });
      await sleep(80);
      expect((await ada.get('/cart')).body).to.deep.equal([]);
    },
    { 'vernal.session.timeout': '30ms' },
  );
}

describe('sessions in memory', () => {
  sessionContract(() => ({}));

  it('are bounded in number', () =>
    serving(shop.withProperties({ 'vernal.session.max-sessions': 2 }), async (_, __, url) => {
      const visitors = [1, 2, 3].map(() => visitor(url));
      for (const each of visitors) await each.post('/cart', { item: 'a' });
      expect([(await visitors[2].get('/cart')).body, (await visitors[0].get('/cart')).body]).to.deep.equal([['a'], []]);
    }));

  it('refuse a bean with #private fields', async () => {
    @Component()
    @Scope('session')
    class Hidden {
      #count = 0;
      next() {
        return this.#count++;
      }
    }
    expect((await webRunner.withConfiguration(Hidden).runFailing()).message).to.include('#private fields');
  });
});

describeWith(NEEDS.redis, 'sessions in Redis', () => {
  sessionContract(async () => ({ ...SECRET, 'vernal.session.redis.url': (await redis()).url }));

  it('need the right password, which is not printed', async () => {
    const url = Object.assign(new URL((await redis()).url), { password: 'hunter22' }).href;
    const { message } = await shop.withProperties({ ...SECRET, 'vernal.session.redis.url': url }).runFailing();
    expect(message).to.include('WRONGPASS').and.not.include('hunter22');
  });
});

describeWith(NEEDS.redis, 'the shared Redis', () => {
  const sharing = (url) =>
    shop.withProperties({
      ...SECRET,
      'vernal.redis.url': url,
      'vernal.redis.timeout': '500ms',
      'vernal.session.lock-timeout': '300ms',
    });
  const statusOf = async (ada) => (await ada.get('/actuator/health')).body.status;

  it('can be injected, and keeps the sessions unless they have a URL of their own', async () => {
    const { url } = await redis();
    for (const [more, expected] of [
      [{}, 1],
      [{ 'vernal.session.redis.url': `${url}/3` }, 0],
    ])
      await serving(sharing(url).withProperties(more), async (ada, context) => {
        await ada.post('/cart', { item: 'a' });
        expect(await context.getBean(Redis).exists(`vernal:session:${idOf(ada)}`)).to.equal(expected);
      });
  });

  it('needs its driver and an existing database, and a secret only for sessions', async () => {
    const { url } = await redis();
    expect((await sharing(url).withoutModules('ioredis').runFailing()).message).to.include('npm install ioredis');
    expect((await sharing(`${url}/99`).runFailing()).message).to.include('out of range');
    expect((await shop.withProperties({ 'vernal.redis.url': url }).runFailing()).message).to.include(
      'vernal.session.secret',
    );
    await serving(webRunner.withProperties({ 'vernal.redis.url': url }), async (ada) =>
      expect(await statusOf(ada)).to.equal('UP'),
    );
  });

  it('loses no acknowledged write while it turns into a replica and back', async () => {
    const { url } = await redis();
    const admin = new Redis(url);
    await serving(sharing(url), async (ada, _, address) => {
      let isOver = false;
      const statuses = [];
      const shoppers = Array.from({ length: 4 }, async () => {
        const [shopper, acknowledged] = [visitor(address), []];
        for (let item = 0; !isOver; item++) {
          const { status } = await shopper.post(item % 7 === 6 ? '/login' : '/cart', { item });
          if (status === 200 && item % 7 !== 6) acknowledged.push(item);
          statuses.push(status);
        }
        expect((await shopper.get('/cart')).body).to.include.members(acknowledged);
      });
      const untilAnswered = async (status) => {
        const from = statuses.length;
        await until(() => statuses.slice(from).filter((each) => each === status).length > 20);
      };
      for (let round = 0; round < 3; round++) {
        await untilAnswered(200);
        await admin.replicaof('127.0.0.1', await freePort());
        await untilAnswered(503);
        expect(await statusOf(ada)).to.equal('DOWN');
        await admin.replicaof('NO', 'ONE');
      }
      await untilAnswered(200);
      isOver = true;
      await Promise.all(shoppers);
      expect(await statusOf(ada)).to.equal('UP');
    }).finally(() => admin.replicaof('NO', 'ONE').finally(() => admin.disconnect()));
  });

  it('leaves a connection that has gone silent', async () => {
    const proxy = await proxyTo((await redis()).url);
    await serving(sharing(proxy.url), async (ada) => {
      await ada.post('/cart', { item: 'a' });
      proxy.silence();
      expect(await statusOf(ada)).to.equal('DOWN');
      await until(async () => (await statusOf(ada)) === 'UP' && (await ada.get('/cart')).status === 200);
      expect((await ada.get('/cart')).body).to.eql(['a']);
    });
  });
});

describe('a Redis URL', () => {
  it('needs a secret, the driver and a server', async () => {
    const shared = shop.withProperties({ 'vernal.session.redis.url': `redis://127.0.0.1:${await freePort()}` });
    expect((await shared.runFailing()).message).to.include('vernal.session.secret is not set');
    expect((await shared.withProperties(SECRET).withoutModules('ioredis').runFailing()).message).to.include(
      'npm install ioredis',
    );
    expect((await shared.withProperties(SECRET).runFailing()).message).to.include('Cannot connect to Redis');
  });
});
