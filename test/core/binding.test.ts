import {
  ApplicationContext,
  Component,
  Conditional,
  ConfigurationProperties,
  dataSize,
  duration,
  Environment,
  Value,
  value,
} from '@vernal/core';
import { expect } from 'chai';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { z } from 'zod';
import { decorate, failure, named, start } from '#support/contexts';
import { load } from '#support/environments';

const bind = async (shape, yaml, env = {}) => (await load(yaml, { env })).bind('app', z.object(shape));
const bindText = (schema, text) => new Environment({ a: text }).bind('a', schema);

describe('binding', () => {
  it('keeps scalars as they were typed', async () => {
    const text = z.string();
    const bound = await bind(
      { zip: text, month: text, version: text, country: text },
      'app: { zip: 0454545, month: 09, version: 1.10, country: no }',
    );
    expect(bound).to.eql({ zip: '0454545', month: '09', version: '1.10', country: 'no' });
  });

  it('reads "false" from a variable as false, even for z.coerce', async () => {
    expect(
      await bind({ cache: z.object({ enabled: z.boolean(), warm: z.coerce.boolean() }) }, '', {
        APP_CACHE_ENABLED: 'false',
        APP_CACHE_WARM: 'false',
      }),
    ).to.eql({ cache: { enabled: false, warm: false } });
  });

  it('reaches list items and records from variables', async () => {
    const shape = {
      servers: z.array(z.object({ hostName: z.string() })),
      limits: z.record(z.string(), z.number()),
      dbs: z.record(z.string(), z.object({ maxSize: z.number() })),
    };
    const env = {
      APP_SERVERS_0_HOST_NAME: 'a',
      APP_SERVERS_1_HOSTNAME: 'b',
      APP_LIMITS_GOLD: '5',
      APP_LIMITS_FREE_TIER: '1',
      APP_DBS_MAIN_MAX_SIZE: '2',
    };
    expect(await bind(shape, 'app.limits: { freeTier: 0, Silver: 3 }', env)).to.eql({
      servers: [{ hostName: 'a' }, { hostName: 'b' }],
      limits: { freeTier: 1, Silver: 3, gold: 5 },
      dbs: { main: { maxSize: 2 } },
    });
  });

  it('names the gap in a list', async () => {
    expect(
      await failure(bind({ hosts: z.array(z.string()) }, '', { APP_HOSTS_0: 'a', APP_HOSTS_1: 'b', APP_HOSTS_3: 'd' })),
    )
      .to.include('app.hosts[2] is missing')
      .and.include('APP_HOSTS_3');
  });

  it('takes a list whole from one source, with or without commas', async () => {
    const shape = { ports: z.array(z.number()) };
    expect(await bind(shape, 'app.ports: [1, 2, 3]', { APP_PORTS_0: '9' })).to.eql({ ports: [9] });
    expect(await bind(shape, 'app.ports: [1, 2, 3]', { APP_PORTS: '7, 8' })).to.eql({ ports: [7, 8] });
    expect(await bind(shape, 'app.ports: [1]\n---\napp.ports: []')).to.eql({ ports: [] });
  });

  it('keeps the spelling of record keys, dots included', async () => {
    const shape = {
      hosts: z.record(z.string(), z.object({ port: z.number() })),
      labels: z.record(z.string(), z.string()),
    };
    const bound = await bind(
      shape,
      'app:\n  hosts:\n    example.org: { port: 1 }\n  labels: { X-Id: a, x_id: b, 10.0.0.1: c, "/a/[id]": d, __proto__: e }',
    );
    expect(bound).to.eql({
      hosts: { 'example.org': { port: 1 } },
      labels: { 'X-Id': 'a', x_id: 'b', '10.0.0.1': 'c', '/a/[id]': 'd' },
    });
  });

  it('applies defaults inside an absent section, and leaves an optional one out', async () => {
    const pool = z.object({ size: z.number().default(4) });
    const shape = {
      plain: pool,
      defaulted: pool.default({}),
      prefaulted: pool.prefault({}),
      tls: z.object({ key: z.string() }).optional(),
      nothing: z.string().nullable(),
    };
    expect(await bind(shape, '', { APP_TLS_UNRELATED: 'x', APP: 'x' })).to.eql({
      plain: { size: 4 },
      defaulted: { size: 4 },
      prefaulted: { size: 4 },
      nothing: null,
    });
  });

  it('reads enums in any case, unions, discriminated unions and transforms', async () => {
    const store = z.discriminatedUnion('type', [
      z.object({ type: z.literal('disk'), path: z.string() }),
      z.object({ type: z.literal('s3'), retries: z.number() }),
    ]);
    const limit = z.union([z.number(), z.literal('none')]);
    const shape = {
      mode: z.enum(['read-only', 'rw']),
      store,
      a: limit,
      b: limit,
      loud: z.string().transform((text) => text.toUpperCase()),
      raw: z.unknown(),
    };
    const bound = await bind(
      shape,
      'app: { mode: READ_ONLY, store: { type: S3, retries: 2 }, a: 5, b: None, loud: hi, raw: { x: [1] } }',
    );
    expect(bound).to.eql({
      mode: 'read-only',
      store: { type: 's3', retries: 2 },
      a: 5,
      b: 'none',
      loud: 'HI',
      raw: { x: ['1'] },
    });
    expect(await failure(bind({ store }, 'app.store.type: ftp'))).to.include(
      'app.store.type (application.yaml:1) is "ftp", but must be one of disk, s3',
    );
    expect(await failure(bind({ a: limit }, 'app.a: x'))).to.include('must be a number, or none');
  });

  it('freezes what it binds', async () => {
    const bound = await bind({ list: z.array(z.object({ a: z.string() })) }, 'app.list: [{ a: x }]');
    for (const part of [bound, bound.list, bound.list[0]]) expect(Object.isFrozen(part)).to.equal(true);
  });

  for (const [schema, cases] of [
    [
      duration(),
      {
        '5s': 5000,
        '1h30m': 5_400_000,
        PT5S: 5000,
        P1DT1M: 86_460_000,
        '1.1s': 1100,
        250: 250,
        '2 d': 172_800_000,
        P1M: null,
        '5x': null,
        '-1s': -1000,
        '': null,
        '5s5': null,
      },
    ],
    [dataSize(), { '10MB': 10_485_760, '1.5 KiB': 1536, 12: 12, '3B': 3, '1,5KB': null, MB: null }],
    [
      z.number(),
      {
        '010': 10,
        ' 1e3 ': 1000,
        '0x1F': 31,
        '-.5': -0.5,
        '': null,
        ' ': null,
        '1_000': null,
        '9007199254740993': null,
        Infinity: null,
      },
    ],
    [z.bigint(), { '9007199254740993': 9_007_199_254_740_993n, '': null }],
    [z.boolean(), { ON: true, yes: true, 1: true, Off: false, no: false, 0: false, '': null, truee: null }],
    [z.date(), { '2030-01-31': new Date('2030-01-31'), '2030-02-30': null, '01/02/2030': null }],
  ]) {
    it(`converts or refuses ${Object.keys(cases).join(' | ')}`, () => {
      for (const [text, expected] of Object.entries(cases)) {
        if (expected === null) expect(() => bindText(schema, text), text).to.throw('the given properties');
        else expect(bindText(schema, text), text).to.eql(expected);
      }
    });
  }

  it('reports all errors together, with key, origin, value and expectation, but no secret', async () => {
    const shape = {
      port: z.number(),
      name: z.string().min(5),
      host: z.string(),
      password: z.number(),
      list: z.array(z.string()),
      one: z.string(),
      maxSize: z.number(),
    };
    const yaml = 'app:\n  name: abc\n  password: hunter22\n  list: { a: 1 }\n  one: [x]\n  max-size: 1\n  maxSize: 2';
    const message = await failure(bind(shape, yaml, { APP_PORT: 'eighty' }));
    expect(message).not.to.include('hunter22');
    for (const part of [
      'app.port (variable APP_PORT) is "eighty", but must be a number',
      'app.name (application.yaml:2) is "abc": Too small',
      'app.host is required (string)',
      'app.password (application.yaml:3) is "******"',
      'app.list (application.yaml:4) is a section, but must be a list',
      'app.one (application.yaml:5) is a list, but must be a single value',
      'app.max-size is a duplicate key',
    ]) {
      expect(message).to.include(part);
    }
  });

  it('gives one random configuration alike from YAML, .properties, variables and arguments', () => {
    const text = fc
      .oneof(
        fc.string({ unit: 'grapheme' }),
        fc.constantFrom('007', '1.10', 'no', 'null', '~', ' a ', 'a,b', '#x', 'a: b', '\\'),
      )
      .filter((each) => !each.includes('${'));
    const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
    const arbitrary = fc.record({
      displayName: text,
      maxSize: fc.maxSafeInteger(),
      isOn: fc.boolean(),
      tags: some(text),
      servers: some(fc.record({ hostName: text, port: fc.nat() })),
      limits: fc.dictionary(fc.stringMatching(/^[a-z]{1,6}$/), fc.integer(), {
        minKeys: 1,
        maxKeys: 3,
        noNullPrototype: true,
      }),
    });
    const schema = z.object({
      displayName: z.string(),
      maxSize: z.number(),
      isOn: z.boolean(),
      tags: z.array(z.string()),
      servers: z.array(z.object({ hostName: z.string(), port: z.number() })),
      limits: z.record(z.string(), z.number()),
    });
    const flatten = (data, key) =>
      typeof data === 'object'
        ? Object.entries(data).flatMap(([name, inner]) =>
            flatten(inner, Array.isArray(data) ? `${key}[${name}]` : `${key}.${name}`),
          )
        : [[key, String(data)]];
    const variable = (key) => key.replace(/[A-Z]/g, '_$&').replace(/\W+/g, '_').replace(/_$/, '').toUpperCase();
    return fc.assert(
      fc.asyncProperty(arbitrary, async (app) => {
        const pairs = flatten(app, 'app');
        for (const environment of [
          await load(stringify({ app })),
          await load({
            'application.properties': pairs.map(([key, each]) => `${key}=${each.replace(/[\\ ]/g, '\\$&')}`).join('\n'),
          }),
          await load({}, { env: Object.fromEntries(pairs.map(([key, each]) => [variable(key), each])) }),
          await load({}, { args: pairs.map(([key, each]) => `--${key}=${each}`) }),
        ]) {
          expect(environment.bind('app', schema)).to.eql(app);
        }
      }),
      { numRuns: 100 },
    );
  });
});

describe('a properties class', () => {
  class ServerProperties extends ConfigurationProperties(
    'server',
    z.object({ port: z.number().default(80), hosts: z.array(z.object({ name: z.string() })).optional() }),
  ) {
    get isLow() {
      return this.port < 1024;
    }
  }
  class TlsProperties extends ConfigurationProperties('server.tls', z.object({ key: z.string() })) {}
  const classes = [
    decorate(named('Server'), Component({ inject: [ServerProperties] })),
    decorate(
      named('Tls'),
      Component({ inject: [TlsProperties] }),
      Conditional(() => false),
    ),
  ];
  const refresh = async (yaml, env, warnings = []) =>
    new ApplicationContext({ environment: await load(yaml, { env }), onWarning: (message) => warnings.push(message) })
      .register(...classes)
      .refresh();

  it('is registered by being injected, and frozen', async () => {
    const properties = (await refresh('server.port: 81')).getBean(ServerProperties);
    expect([properties.port, properties.isLow, Object.isFrozen(properties)]).to.eql([81, true, true]);
  });

  it('warns of an unknown key with the nearest one, but not of a key for a bean that is off', async () => {
    const warnings = [];
    await refresh('server:\n  prot: 9000\n  tls.key: k\n  hosts: [{ name: a, nmae: b }]\nother: 1', {}, warnings);
    expect(warnings).to.eql([
      'application.yaml:2 sets server.prot, which is not a known key. Did you mean server.port?',
      'application.yaml:4 sets server.hosts[0].nmae, which is not a known key. Did you mean server.hosts[0].name?',
    ]);
  });

  it('finds a known key under a misspelt prefix, and leaves other sections alone', async () => {
    const strict = (text) => refresh(`vernal.config.strict: true\n${text}`);
    expect(await failure(strict('sever:\n  port: 1'))).to.match(/application.yaml:3 sets sever.port[^]*server.port\?/);
    expect(await failure(strict('vernal.profile.active: prod'))).to.include('Did you mean vernal.profiles.active?');
    expect((await strict('servers.list: a\nsaver: 1')).getBean(ServerProperties).port).to.equal(80);
  });

  it('makes it an error in strict mode, which ignores unrelated variables', async () => {
    expect(await failure(refresh('vernal.config.strict: true\nserver.prot: 1'))).to.include(
      'Did you mean server.port?',
    );
    expect(
      (await refresh('vernal.config.strict: true', { SERVER_SOFTWARE: 'x' })).getBean(ServerProperties).port,
    ).to.equal(80);
  });
});

describe('@Value', () => {
  it('warns where a text may have been meant as a boolean or a number, and no type is known', async () => {
    class Flags {
      @Value('${wipe:false}') wipe;
      @Value('${zip:01234}', String) zip;
      @Value('${size:3}') size = 1;
      @Value('${name:Ada}') name;
    }
    const warnings = [];
    await start([Flags], {}, { onWarning: (warning) => warnings.push(warning) });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('${wipe:false}').and.include('Boolean');
  });

  it('converts to the stated type, or to that of the initial value', async () => {
    @Component({ inject: [value('${port}', Number), value('http://${host:localhost}:${port}')] })
    class Client {
      @Value('${wait:2s}', duration()) wait;
      @Value('${tags}', Array) tags;
      @Value('${on}') isOn = true;
      @Value('${none:#{null}}') none;
      constructor(
        public port,
        public url,
      ) {}
    }
    const client = (await start([Client], { port: '08', tags: ['a,b', 'c'], on: 'off' })).getBean(Client);
    expect({ ...client }).to.eql({
      port: 8,
      url: 'http://localhost:08',
      wait: 2000,
      tags: ['a,b', 'c'],
      isOn: false,
      none: null,
    });
  });

  it('fails while planning, with the consumer', async () => {
    class Client {
      @Value('${port}', Number) port;
      @Value('${absent}') other;
    }
    expect(await failure(start([Client], { port: '' })))
      .to.include('2 problems')
      .and.match(/port .* is empty, but must be a number.\n {2}Needed by Client .*its field port/);
  });
});
