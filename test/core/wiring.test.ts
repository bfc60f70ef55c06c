import {
  all,
  ApplicationContext,
  Bean,
  Component,
  Configuration,
  DependsOn,
  Environment,
  Fallback,
  Import,
  Inject,
  Lazy,
  optional,
  Order,
  PostConstruct,
  Primary,
  Profile,
  provider,
  qualified,
  Qualifier,
  Scope,
  token,
} from '@vernal/core';
import { expect } from 'chai';
import { decorate, failure, named, start } from '#support/contexts';

abstract class Dessert {}
const dessert = (name, ...decorators) => decorate(named(name, Dessert), Component(), ...decorators);
const eater = (dependency) =>
  decorate(
    class Eater {
      constructor(public food) {}
    },
    Component({ inject: [dependency] }),
  );
const eaten = async (dependency, ...desserts) => (await start([eater(dependency), ...desserts])).getBean('eater').food;

describe('choosing among beans', () => {
  it('lists all three matches of an ambiguous injection point', async () => {
    const message = await failure(eaten(Dessert, dessert('Cake'), dessert('Cookies'), dessert('IceCream')));
    expect(message).to.match(/Eater \(test\/core\/wiring.test.ts:\d+\) needs one Dessert, but 3 match/);
    for (const name of ['cake:', 'cookies:', 'iceCream:', '@Primary']) expect(message).to.include(name);
  });

  it('takes the one @Primary, and refuses two', async () => {
    expect((await eaten(Dessert, dessert('Cake'), dessert('Pie', Primary()))).constructor.name).to.equal('Pie');
    expect(await failure(eaten(Dessert, dessert('Cake', Primary()), dessert('Pie', Primary())))).to.include(
      '2 are marked @Primary',
    );
  });

  it('takes the one that is no @Fallback', async () => {
    expect((await eaten(Dessert, dessert('Cake', Fallback()), dessert('Pie'))).constructor.name).to.equal('Pie');
  });

  it('narrows by name and by every label, ahead of @Primary', async () => {
    const desserts = [
      dessert('Cake', Primary()),
      dessert('IceCream', Qualifier('cold'), Qualifier('creamy')),
      dessert('Popsicle', Qualifier('cold')),
    ];
    expect((await eaten(qualified(Dessert, 'popsicle'), ...desserts)).constructor.name).to.equal('Popsicle');
    expect((await eaten(qualified(Dessert, 'cold', 'creamy'), ...desserts)).constructor.name).to.equal('IceCream');
    expect(await failure(eaten(qualified(Dessert, 'hot'), ...desserts))).to.include('iceCream + cold + creamy');
  });

  it('gives undefined for optional, and follows @Order for all', async () => {
    expect(await eaten(optional(Dessert))).to.equal(undefined);
    expect(await eaten(all(Dessert))).to.eql([]);
    const list = await eaten(all(Dessert), dessert('Last'), dessert('Second', Order(2)), dessert('First', Order(-1)));
    expect(list.map((each) => each.constructor.name)).to.eql(['First', 'Second', 'Last']);
  });

  it('does not offer a bean to itself', async () => {
    @Component({ inject: [Dessert] })
    @Primary()
    class Topped extends Dessert {
      constructor(public inner) {
        super();
      }
    }
    expect((await eaten(Dessert, Topped, dessert('Cake'))).inner.constructor.name).to.equal('Cake');
  });

  it('matches tokens in provides', async () => {
    const SWEET = token('sweet');
    expect((await eaten(SWEET, decorate(named('Honey'), Component({ provides: [SWEET] })))).constructor.name).to.equal(
      'Honey',
    );
  });

  it('picks a data source by profile, with default only while none is active', async () => {
    class Sources {
      @Bean(String) @Profile('dev', 'default') embedded() {
        return 'embedded';
      }
      @Bean(String) @Profile('prod & !local') pooled() {
        return 'pooled';
      }
    }
    const names = async (active) => [
      ...(await start([Sources], { 'vernal.profiles.active': active })).getBeansOfType(String).keys(),
    ];
    expect([await names(), await names('dev'), await names('prod'), await names('prod,local')]).to.eql([
      ['embedded'],
      ['embedded'],
      ['pooled'],
      [],
    ]);
  });
});

describe('injection', () => {
  it('fills fields, private fields, accessors and setters before @PostConstruct, inherited ones too', async () => {
    class Base {
      @Inject(Dessert) inherited;
    }
    @Component()
    class Diner extends Base {
      @Inject(Dessert) #hidden;
      @Inject(optional(String)) kept = 'own';
      @Inject(Dessert) set plate(food) {
        this.onPlate = food;
      }
      @Inject(Dessert) setBowl(food) {
        this.inBowl = food;
      }
      @PostConstruct() look() {
        this.seen = [this.inherited, this.#hidden, this.onPlate, this.inBowl];
      }
    }
    const context = await start([Diner, dessert('Cake')]);
    expect(context.getBean(Diner).seen).to.have.ordered.members(Array(4).fill(context.getBean(Dessert)));
    expect(context.getBean(Diner).kept).to.equal('own');
  });

  it('gives a class without a constructor what its base takes', async () => {
    const Heir = named('Heir', eater(Dessert));
    expect((await start([Heir, dessert('Cake')])).getBean(Heir).food).to.be.instanceOf(Dessert);
  });

  it('injects the members of the subclass that a bean method really returns', async () => {
    class Filled extends Dessert {
      @Inject(Environment) environment;
      @Inject(Number) weight;
    }
    class Beans {
      @Bean(Dessert) filled() {
        return new Filled();
      }
      @Bean(Number) async weight() {
        return 3;
      }
    }
    const context = await start([Beans]);
    expect({ ...context.getBean(Dessert) }).to.eql({ environment: context.environment, weight: 3 });
  });

  it('gives the context itself', async () => {
    const context = await start([eater(ApplicationContext)]);
    expect(context.getBean('eater').food).to.equal(context);
  });

  for (const falsy of [0, false, '', null]) {
    it(`lets a bean be ${JSON.stringify(falsy)}`, async () => {
      const VALUE = token('value');
      let calls = 0;
      class Beans {
        @Bean(VALUE) value() {
          return (calls++, falsy);
        }
      }
      const context = await start([eater(VALUE), Beans]);
      expect([
        context.getBean('eater').food,
        context.getBean(VALUE),
        await context.getBeanAsync('value'),
        calls,
      ]).to.eql([falsy, falsy, falsy, 1]);
    });
  }

  it('creates a @Lazy bean on first use, and a prototype each time', async () => {
    const made = [];
    @Lazy()
    class Late {
      constructor() {
        made.push('late');
      }
    }
    @Scope('prototype')
    class Fresh {}
    const context = await start([Late, Fresh, eater(provider(Late))]);
    expect(made).to.eql([]);
    expect(context.getBean('eater').food.get()).to.equal(context.getBean(Late));
    expect(made).to.eql(['late']);
    expect(context.getBean(Fresh)).not.to.equal(context.getBean(Fresh));
  });

  it('creates a lazy async bean once, and says how to wait for it', async () => {
    let calls = 0;
    class Beans {
      @Bean(Number) @Lazy() async slow() {
        return ++calls;
      }
    }
    const context = await start([Beans]);
    expect(() => context.getBean(Number)).to.throw('getBeanAsync');
    expect(await Promise.all([context.getBeanAsync(Number), context.getBeanAsync('slow')])).to.eql([1, 1]);
    expect(context.getBean(Number)).to.equal(1);
  });

  it('honours @DependsOn by name and by type', async () => {
    const made = [];
    const recording = (name) =>
      ({
        [name]: class {
          constructor() {
            made.push(name);
          }
        },
      })[name];
    const Second = recording('Second');
    await start([decorate(recording('Third'), DependsOn('first', Second)), Second, recording('First')]);
    expect(made).to.eql(['First', 'Second', 'Third']);
  });

  it('finds beans in a parent context', async () => {
    const parent = await start([dessert('Cake')]);
    const child = await start([eater(Dessert)], {}, { parent });
    await child.close();
    expect(parent.getBean('cake')).to.be.instanceOf(Dessert);
    expect((await start([eater(all(Dessert)), dessert('Pie')], {}, { parent })).getBean('eater').food).to.have.length(
      2,
    );
  });
});

describe('calls between bean methods', () => {
  it("give the container's bean, even one that is initialised asynchronously and declared later", async () => {
    class Engine {
      @PostConstruct() async warm() {
        this.isWarm = await Promise.resolve(true);
      }
    }
    @Configuration()
    class Garage {
      @Bean(Array) car() {
        return [this.engine(), this.engine().isWarm];
      }
      @Bean(Set) async fleet() {
        return new Set([await this.fuel(), await this.fuel()]);
      }
      @Bean(Engine) engine() {
        return new Engine();
      }
      @Bean(Map) async fuel() {
        return new Map();
      }
    }
    const context = await start([Garage]);
    expect(context.getBean('car')).to.have.ordered.members([context.getBean(Engine), true]);
    expect([...context.getBean('fleet')]).to.have.members([context.getBean('fuel')]);
  });

  it('report a ring rather than hang', async () => {
    class Ring {
      @Bean(Set) async left() {
        await Promise.resolve();
        return new Set([await this.right()]);
      }
      @Bean(Map) async right() {
        await Promise.resolve();
        return new Map([[1, await this.left()]]);
      }
    }
    expect(await failure(start([Ring]))).to.include('cycle');
  });
});

describe('names', () => {
  it('keeps two classes that share one, and refuses two stated ones', async () => {
    expect((await start([named('Twin'), named('Twin')])).getBeanDefinitionNames()).to.eql(['twin', 'twin#2']);
    const stated = ['A', 'B'].map((name) => decorate(named(name), Component('same')));
    expect(await failure(start(stated))).to.include('Two beans are named same');
  });

  it('lets a method keep its name against a class', async () => {
    class Clock {
      @Bean(Number) clock() {
        return 12;
      }
    }
    expect((await start([Clock])).getBean('clock')).to.equal(12);
  });
});

describe('wiring problems', () => {
  it('come together, with places and chains, before any constructor runs', async () => {
    let made = 0;
    abstract class Mailer {}
    @Component({ inject: [Mailer] })
    class Signup {
      constructor(_mailer) {
        made++;
      }
    }
    class Untyped {
      constructor() {
        made++;
      }
      @Bean() async what() {}
    }
    const message = await failure(start([eater(Signup), Signup, Untyped, decorate(named('Odd'), Scope('reqest'))]));
    expect(made).to.equal(0);
    expect(message).to.match(/^The application cannot start: 3 problems/);
    expect(message).to.match(
      /Signup \(test\/core\/wiring.test.ts:\d+\) needs a Mailer, and there is none.\n {2}Needed through: Eater → Signup → Mailer/,
    );
    expect(message)
      .to.include('Untyped#what')
      .and.include('does not state its type')
      .and.include('unknown scope reqest');
  });

  it('show the ring of a cycle, which provider() breaks', async () => {
    const ring = (wrap) => {
      @Component({ inject: () => [wrap(Egg)] })
      class Hen {
        constructor(public egg) {}
      }
      @Component({ inject: [Hen] })
      class Egg {
        constructor(public hen) {}
      }
      return start([Hen, Egg]);
    };
    expect(await failure(ring((type) => type)))
      .to.include('Hen → Egg → Hen')
      .and.include('provider(');
    const hen = (await ring(provider)).getBean('hen');
    expect(hen.egg.get().hen).to.equal(hen);
  });

  it('name the class, parameter and cure for an undefined dependency, and for missing metadata', async () => {
    expect(await failure(eaten(undefined))).to.match(
      /Eater .* parameter 1 \(food\).*import each other[^]*inject: \(\) =>/,
    );
    @Component()
    class Bare {
      constructor(_first, _second) {}
    }
    expect(await failure(start([Bare]))).to.match(
      /Bare .* parameter 2 \(_second\).*no decorator metadata[^]*inject: \[/,
    );
  });

  it('say that a component is not registered', async () => {
    expect(await failure(eaten(dessert('Cake')))).to.include('Cake is a component, but nothing registers it');
  });

  for (const [title, misuse, said] of [
    [
      'a class decorator without its call',
      () => {
        @Component
        class _A {}
      },
      '@Component is used without its call',
    ],
    [
      'a method decorator without its call',
      () => {
        class _A {
          @Bean made() {}
        }
      },
      '@Bean is used without its call',
    ],
    ['the same under legacy decorators', () => Primary(named('A')), '@Primary is used without its call'],
    [
      'a legacy field decorator without its call',
      () => Inject(named('A').prototype, 'field', undefined),
      '@Inject is used without its call',
    ],
    [
      '@Import without its call under another decorator',
      () => Component()(Import(named('A'))),
      '@Import is used without its call',
    ],
    [
      '@Bean on a class',
      () => {
        @Bean()
        class _A {}
      },
      '@Bean() belongs on a method, but stands on the class _A',
    ],
    [
      '@Component on a method',
      () => {
        class _A {
          @Component() made() {}
        }
      },
      '@Component() belongs on a class',
    ],
    ['a misspelt option', () => Component({ injects: [] }), 'Did you mean inject?'],
  ]) {
    it(`name ${title}`, () => expect(misuse).to.throw(said));
  }
});

describe('a chain 20,000 deep', () => {
  const DEPTH = 20_000;
  const chain = (...decorators) => {
    const closed = [];
    const classes = [];
    for (let i = 0; i < DEPTH; i++) {
      const Link = class {
        [Symbol.dispose]() {
          closed.push(i);
        }
      };
      classes.push(decorate(Link, Component({ name: `link${i}`, inject: classes.slice(-1) }), ...decorators));
    }
    return { classes: classes.reverse(), closed };
  };

  for (const [title, decorators] of [
    ['of singletons', []],
    ['of lazy beans', [Lazy()]],
  ]) {
    it(`${title} plans, creates and closes`, async () => {
      const { classes, closed } = chain(...decorators);
      const context = await start(classes);
      expect(context.getBean(classes[0])).to.be.instanceOf(classes[0]);
      await context.close();
      expect([closed.length, closed[0], closed.at(-1)]).to.eql([DEPTH, DEPTH - 1, 0]);
    });
  }

  it('of imports is followed', async () => {
    let top = named('Last');
    for (let i = 1; i < DEPTH; i++) top = decorate(named(`Link${i}`), Import(top));
    expect((await start([top])).getBeanDefinitionNames()).to.have.length(DEPTH);
  });

  it('that lacks its end is reported briefly', async () => {
    const message = await failure(start(chain().classes.slice(0, -1)));
    expect(message).to.include('1 problem').and.have.length.below(1000);
  });
});
