import {
  ApplicationContext,
  Bean,
  Component,
  Configuration,
  CustomScope,
  Lazy,
  Lifecycle,
  optional,
  PostConstruct,
  PreDestroy,
  provider,
  ProvidesScope,
  qualified,
  Scope,
  all,
  token,
  value,
  evaluateExpression,
  Environment,
} from '@vernal/core';
import { ApplicationContextRunner } from '@vernal/autoconfigure/testing';
import { expect } from 'chai';
import fc from 'fast-check';
import { AsyncLocalStorage } from 'node:async_hooks';
import { homedir } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { decorate, failure, named, start } from '#support/contexts';
import { project } from '#support/folders';
import { node } from '#support/processes';
import { IMPORTS } from '#support/starters';

const VALUE = token('value');

describe('a scoped bean', () => {
  async function scoped(make, dependency = VALUE) {
    let instances = new Map();
    @ProvidesScope('turn')
    class Turns extends CustomScope {
      get(name, create) {
        return instances.get(name) ?? instances.set(name, create()).get(name);
      }
    }
    @Configuration()
    class Values {
      @Bean(VALUE) @Scope('turn') made() {
        return make();
      }
    }
    @Component({ inject: [dependency] })
    class User {
      constructor(readonly given) {}
    }
    const context = await start([Turns, Values, User]);
    return { user: context.getBean(User), next: () => (instances = new Map()) };
  }

  for (const each of [false, null, 0, 'text'])
    it(`that is ${each} points to provider(), which gives it`, async () => {
      const { user } = await scoped(() => each);
      expect(() => user.given).to.throw(/no proxy can stand for it[^]*provider/);
      const { given } = (await scoped(() => each, provider(VALUE))).user;
      expect([given.get(), await given.getAsync()]).to.eql([each, each]);
    });

  it('that is a list is a list', async () => {
    const { user, next } = await scoped(() => [1, 2]);
    const list = user.given;
    list.push(3);
    expect([Array.isArray(list), JSON.stringify(list), [0].concat(list), Object.keys(list)]).to.eql([
      true,
      '[1,2,3]',
      [0, 1, 2, 3],
      ['0', '1', '2'],
    ]);
    next();
    expect([...list]).to.eql([1, 2]);
  });

  it('that is a function is a function', async () => {
    const { user } = await scoped(() => (a) => a + 1);
    expect([typeof user.given, user.given(1)]).to.eql(['function', 2]);
  });

  it('is the instance itself from getAsync()', async () => {
    const { user } = await scoped(() => ({}), provider(VALUE));
    expect(await user.given.getAsync()).to.equal(user.given.get());
  });
});

describe('creating beans', () => {
  it('awaits thenables and promises of another realm', async () => {
    class Slow {
      @PostConstruct() init() {
        return { then: (resolve) => setTimeout(() => resolve((this.isReady = true)), 5) };
      }
    }
    @Configuration()
    class Foreign {
      @Bean({ type: VALUE, inject: [Slow] }) made(slow) {
        return runInNewContext('Promise.resolve(seen)', { seen: slow.isReady });
      }
    }
    expect((await start([Slow, Foreign])).getBean(VALUE)).to.equal(true);
  });

  it('leaves a bean alone whose class has a then', async () => {
    class Query {
      then() {
        throw new Error('awaited');
      }
    }
    @Configuration()
    class Queries {
      @Bean(Query) query() {
        return new Query();
      }
    }
    expect((await start([Queries])).getBean(Query)).to.be.instanceOf(Query);
  });

  it("makes a singleton outside its first caller's context, and a prototype inside", async () => {
    const storage = new AsyncLocalStorage();
    @Lazy()
    class Shared {
      seen = [storage.getStore()];
      @PostConstruct() async init() {
        await sleep(1);
        this.seen.push(storage.getStore());
      }
    }
    @Component({ inject: [Shared] })
    @Scope('prototype')
    class Own {
      seen = storage.getStore();
      constructor(readonly shared) {}
    }
    const context = await start([Shared, Own]);
    const own = await storage.run('caller', () => context.getBeanAsync(Own));
    storage.disable();
    expect([own.seen, own.shared.seen]).to.eql(['caller', [undefined, undefined]]);
  });

  for (const [how, ask] of Object.entries({
    directly: (other) => other.getAsync(),
    'among others': (other) => Promise.all([sleep(1), other.getAsync()]),
    'some time after asking': async (other) => {
      const asked = other.getAsync();
      await sleep(20);
      await asked;
    },
  }))
    it(`shows the cycle of two that await each other ${how}`, async () => {
      class Asking {
        constructor(readonly other) {}
        @PostConstruct() async init() {
          await ask(this.other);
        }
      }
      @Component({ inject: () => [provider(B)] })
      class A extends Asking {}
      @Component({ inject: [provider(A)] })
      class B extends Asking {}
      expect(await failure(start([A, B]))).to.match(/await each other in a cycle: (A → B → A|B → A → B)/);
    });

  it('lets two ask for each other if one does not wait', async () => {
    @Component({ inject: () => [provider(B)] })
    class A {
      constructor(readonly b) {}
      @PostConstruct() async init() {
        this.later = this.b.getAsync();
        await sleep(20);
      }
    }
    @Component({ inject: [provider(A)] })
    class B {
      constructor(readonly a) {}
      @PostConstruct() async init() {
        await this.a.getAsync();
      }
    }
    expect(await (await start([A, B])).getBean(A).later).to.be.instanceOf(B);
  });

  it('names a hook that can never end', async () => {
    const cwd = project({
      'main.js': `${IMPORTS} class Stuck { init() { return new Promise(() => {}); } }
      core.PostConstruct()(Stuck.prototype, 'init', Object.getOwnPropertyDescriptor(Stuck.prototype, 'init'));
      await auto.bootstrap(Stuck);`,
    });
    const { status, stderr } = await node(['main.js'], { cwd }).ended;
    expect(stderr).to.match(/Stuck \(main.js:1\) failed to start: it awaits something that can never happen/);
    expect(status).to.equal(1);
  });

  it('gives one instance to a static bean method that calls another', async () => {
    class Part {}
    @Configuration()
    class Statics {
      @Bean(VALUE) static whole() {
        return { part: Statics.part() };
      }
      @Bean(Part) static part() {
        return new Part();
      }
    }
    for (const context of [await start([Statics]), await start([Statics])])
      expect(context.getBean(VALUE).part).to.equal(context.getBean(Part));
  });

  it('builds a lazy bean only if an expression comes to it', async () => {
    const made = [];
    @Configuration()
    @Lazy()
    class Choices {
      @Bean(token('a')) async a() {
        return made.push('a');
      }
      @Bean(token('b')) b() {
        return made.push('b');
      }
    }
    @Component({ inject: [value('#{true ? a : b}')] })
    class User {
      constructor(readonly given) {}
    }
    expect((await start([Choices, User])).getBean(User).given).to.equal(1);
    expect(made).to.eql(['a']);
  });

  it('works out each argument once, though a later one has to wait for a lazy bean', async () => {
    class Counter {
      count = 0;
      next() {
        return ++this.count;
      }
    }
    @Lazy()
    class Late {}
    @Component({ inject: [value('#{counter.next()}'), value('#{late}'), value('#{counter.next()}')] })
    class User {
      args;
      constructor(...args) {
        this.args = args;
      }
    }
    const context = await start([Counter, Late, User]);
    expect(context.getBean(User).args).to.have.ordered.members([1, context.getBean(Late), 2]);
  });

  it('does not initialise a singleton again when a bean method fetches and returns it', async () => {
    let starts = 0;
    class Pool {
      @PostConstruct() open() {
        starts++;
      }
    }
    class Beans {
      @Bean({ type: VALUE, inject: [provider(Pool)] }) twin(pool) {
        return pool.get();
      }
    }
    const context = await start([Pool, Beans]);
    expect(context.getBean(VALUE)).to.equal(context.getBean(Pool));
    expect(starts).to.equal(1);
  });

  it('leaves the then of a bean uncalled when its creation had to wait', async () => {
    let calls = 0;
    class Query {
      @PostConstruct() async prepare() {}
      then(resolve) {
        resolve(++calls);
      }
    }
    expect((await start([Query])).getBean(Query)).to.be.instanceOf(Query);
    expect(calls).to.equal(0);
  });

  it('gives undefined for an optional provider of nothing', async () => {
    @Component({ inject: [optional(provider(VALUE)), provider(optional(VALUE))] })
    class User {
      constructor(
        readonly absent,
        readonly empty,
      ) {}
    }
    const user = (await start([User])).getBean(User);
    expect([user.absent, user.empty.get()]).to.eql([undefined, undefined]);
  });

  it('breaks a cycle with a provider', async () => {
    @Component({ inject: () => [provider(B)] })
    class A {
      constructor(readonly b) {}
    }
    @Component({ inject: [A] })
    class B {
      constructor(readonly a) {}
    }
    const a = (await start([A, B])).getBean(A);
    expect(a.b.get().a).to.equal(a);
  });

  it("hides a parent's bean behind a child's of that name", async () => {
    class Base {}
    const parent = await start([decorate(named('Old', Base), Component('same')), named('Kept', Base)]);
    @Component({ inject: [all(Base)] })
    class User {
      constructor(readonly list) {}
    }
    const child = await start([decorate(named('New', Base), Component('same')), User], {}, { parent });
    expect(child.getBean(User).list.map((each) => each.constructor.name)).to.have.members(['New', 'Kept']);
    expect(child.getBean('same').constructor.name).to.equal('New');
  });

  it('makes each singleton once, after its needs, and closes it before them, whoever asks and whatever fails', async () => {
    const bean = fc.record({
      needs: fc.array(fc.nat(), { maxLength: 3 }),
      delay: fc.constantFrom(undefined, 0, 1),
      fails: fc.nat(9),
      isPrototype: fc.nat(4),
    });
    await fc.assert(
      fc.asyncProperty(
        fc.array(bean, { minLength: 1, maxLength: 7 }),
        fc.array(fc.nat(), { minLength: 1, maxLength: 8 }),
        async (specs, asks) => {
          const [ready, closed, types] = [[], [], []];
          const needsOf = (index) => (index === 0 ? [] : specs[index].needs.map((each) => each % index));
          const isBroken = (index) => specs[index].fails === 0 || needsOf(index).some(isBroken);
          for (const [index, { delay, fails, isPrototype }] of specs.entries()) {
            @Component({ name: `b${index}`, inject: needsOf(index).map((each) => types[each]) })
            @Lazy()
            @Scope(isPrototype === 0 ? 'prototype' : 'singleton')
            class Each {
              constructor(...needs) {
                expect((this.needs = needs).every((each) => ready.includes(each))).to.equal(true);
              }
              @PostConstruct() init() {
                const end = () => {
                  if (fails === 0) throw new Error('no');
                  ready.push(this);
                };
                return delay === undefined ? end() : sleep(delay).then(end);
              }
              @PreDestroy() close() {
                closed.push(this);
              }
            }
            types.push(Each);
          }
          const context = await start(types);
          const indexes = asks.map((each) => each % specs.length);
          const results = await Promise.allSettled(indexes.map((index) => context.getBeanAsync(types[index])));
          expect(results.map(({ status }) => status === 'rejected')).to.eql(indexes.map(isBroken));
          await context.close();
          const singletons = ready.filter((each) => specs[types.indexOf(each.constructor)].isPrototype !== 0);
          expect(new Set(singletons.map((each) => each.constructor)).size).to.equal(singletons.length);
          expect(closed).to.have.members(singletons);
          for (const each of closed)
            for (const need of each.needs)
              if (closed.includes(need)) expect(closed.indexOf(need)).to.be.above(closed.indexOf(each));
        },
      ),
      { seed: 11, numRuns: 200 },
    );
  });
});

describe('starting and closing', () => {
  it('ends when a hook awaits close()', async () => {
    const log = [];
    class Last {
      @PreDestroy() close() {
        log.push('last');
      }
    }
    @Component({ inject: [ApplicationContext, Last] })
    class Eager {
      constructor(readonly context) {}
      @PreDestroy() async close() {
        await this.context.close();
        await sleep(5);
        log.push('eager');
      }
    }
    await (await start([Last, Eager])).close();
    expect(log).to.eql(['eager', 'last']);
  });

  it('starts an object once, however many beans it is', async () => {
    let starts = 0;
    const shared = { start: () => starts++, stop() {} };
    @Configuration()
    class Twice {
      @Bean(Lifecycle) a() {
        return shared;
      }
      @Bean(Lifecycle) b() {
        return shared;
      }
    }
    await start([Twice]);
    expect(starts).to.equal(1);
  });

  it('closes a lazy singleton after the user of the prototype that needs it', async () => {
    const log = [];
    @Lazy()
    class Pool {
      @PreDestroy() close() {
        log.push('pool');
      }
    }
    const Task = decorate(named('Task'), Component({ inject: [Pool] }), Scope('prototype'));
    @Component({ inject: [provider(Task)] })
    class User {
      constructor(readonly tasks) {}
      @PreDestroy() close() {
        log.push('user');
      }
    }
    const context = await start([Pool, Task, User]);
    context.getBean(User).tasks.get();
    await context.close();
    expect(log).to.eql(['user', 'pool']);
  });

  it('takes a stand-in with only some methods', async () => {
    class Server extends Lifecycle {}
    await new ApplicationContextRunner()
      .withConfiguration(Server)
      .withBean(Server, { port: 1 })
      .run((context) => expect(context.getBean(Server).port).to.equal(1));
  });
});

describe("Spring's spellings", () => {
  it('keep a bean from injection by type, and give it further names', async () => {
    @Configuration()
    class Pools {
      @Bean({ type: VALUE, name: ['main', 'old'] }) first() {
        return 1;
      }
      @Bean({ type: VALUE, defaultCandidate: false }) second() {
        return 2;
      }
      @Bean({ type: VALUE, autowireCandidate: false }) third() {
        return 3;
      }
    }
    @Component({
      inject: [
        VALUE,
        all(VALUE),
        qualified(VALUE, 'old'),
        qualified(VALUE, 'second'),
        optional(qualified(VALUE, 'third')),
      ],
    })
    class User {
      constructor(...given) {
        this.given = given;
      }
    }
    const context = await start([Pools, User]);
    expect(context.getBean(User).given).to.eql([1, [1], 1, 2, undefined]);
    expect([context.getBean('old'), context.getBean('third')]).to.eql([1, 3]);
  });

  it('read getters, BigInts and the environment in expressions', async () => {
    class Sizes {
      big = 2n ** 64n;
      port = 1;
      getLimit() {
        return 5;
      }
      isOpen() {
        return true;
      }
    }
    const texts = [
      'sizes.limit',
      'sizes.open',
      'sizes.getPort()',
      '-sizes.big + 1',
      "environment['a.b']",
      "environment['none']",
    ];
    @Component({ inject: texts.map((text) => value(`#{${text}}`)) })
    class User {
      constructor(...given) {
        this.given = given;
      }
    }
    expect((await start([Sizes, User], { 'a.b': 'c' })).getBean(User).given).to.eql([
      5,
      true,
      1,
      1n - 2n ** 64n,
      'c',
      null,
    ]);
  });

  it('give system properties as the weakest source', () => {
    const environment = new Environment({ 'os.name': 'mine', dir: '${user.home}/x', 'vernal.profiles.active': 'b' });
    expect([environment.getProperty('os.name'), environment.getProperty('dir')]).to.eql(['mine', `${homedir()}/x`]);
    expect(evaluateExpression("'${os.arch}'", environment)).to.equal(process.arch);
    expect(environment.acceptsProfiles(['a', 'b'])).to.equal(true);
  });
});
