import { ApplicationContext, ConfigurationProperties, duration, Environment } from '@vernal/core';
import { expect } from 'chai';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { z } from 'zod';
import { failure } from '#support/contexts';
import { load } from '#support/environments';
import { project } from '#support/folders';
import { node } from '#support/processes';

const texts = z.record(z.string(), z.string());
const bind = async (shape, files, env) => (await load(files, { env })).bind('app', z.object(shape));
const properties = (text) => ({ 'application.properties': text });

async function warningsOf(files, env = {}) {
  class Server extends ConfigurationProperties(
    'server',
    z.object({ port: z.int().default(1), host: z.string().optional() }),
  ) {}
  class Source extends ConfigurationProperties('vernal.datasource', z.object({ url: z.string().optional() })) {}
  return (await new ApplicationContext({ environment: await load(files, { env }) }).register(Server, Source).prepare())
    .warnings;
}

describe("a record's keys", () => {
  it('end where the schema says', async () => {
    const hosts = z.record(z.string(), z.object({ port: z.int() }));
    const expected = { hosts: { 'example.com': { port: 1 }, 'example.com.au': { port: 2 } } };
    expect(await bind({ hosts }, 'app.hosts: { example.com: { port: 1 }, example.com.au: { port: 2 } }')).to.eql(
      expected,
    );
    expect(await bind({ hosts }, properties('app.hosts.example.com.port=1\napp.hosts.example.com.au.port=2'))).to.eql(
      expected,
    );
    expect(await bind({ m: z.record(z.string(), texts) }, 'app.m: { a.js: { b.css: x } }')).to.eql({
      m: { 'a.js': { 'b.css': 'x' } },
    });
    expect(await bind({ m: z.record(z.string(), z.unknown()) }, 'app.m: { a: x, a.b: y, c.d: z }')).to.eql({
      m: { a: 'x', 'a.b': 'y', c: { d: 'z' } },
    });
  });

  it('may be numbers, or begin with a dot', async () => {
    expect(
      await bind(
        { codes: texts, m: texts, l: z.array(z.string()) },
        properties('app.codes[404]=x\napp.m..js=b\napp.l[]=a\napp.l[]=b'),
      ),
    ).to.eql({ codes: { 404: 'x' }, m: { '.js': 'b' }, l: ['a', 'b'] });
    expect(await failure(bind({ codes: texts }, 'app.codes: [a]'))).to.include('is a list');
  });

  it('leave a variable to the field that it spells', async () => {
    const env = { APP_HEADERS_TIMEOUT: '5', APP_HEADERS_ACCEPT: 'x' };
    expect(await bind({ headers: texts, headersTimeout: z.int() }, '', env)).to.eql({
      headers: { accept: 'x' },
      headersTimeout: 5,
    });
  });

  it('and every other value come back from nested YAML, dotted YAML and .properties', async () => {
    const key = fc.constantFrom(
      'a',
      'A',
      'a.js',
      'example.com',
      'example.com.au',
      '.js',
      'x..y',
      '404',
      '10.0.0.1',
      'port',
      'a-b',
      'a_b',
      '/a/b',
      'ü ß',
      'k:v',
      'x=y',
    );
    const text = fc.string({ unit: fc.constantFrom(...'ab 0#:,.\'"\\=-[]é\n'), maxLength: 6 });
    const some = { minKeys: 1, maxKeys: 3, noNullPrototype: true };
    const { shape } = fc.letrec((tie) => ({
      shape: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(
          { schema: z.string(), values: text },
          { schema: z.int(), values: fc.integer() },
          { schema: z.boolean(), values: fc.boolean() },
        ),
        tie('shape').map(({ schema, values }) => ({
          schema: z.array(schema),
          values: fc.array(values, { minLength: 1, maxLength: 2 }),
        })),
        tie('shape').map(({ schema, values }) => ({
          schema: z.record(z.string(), schema),
          values: fc.dictionary(key, values, some),
        })),
        fc.tuple(tie('shape'), tie('shape')).map(([a, b]) => ({
          schema: z.object({ port: a.schema, maxSize: b.schema }),
          values: fc.record({ port: a.values, maxSize: b.values }, { noNullPrototype: true }),
        })),
      ),
    }));
    // In a flat key, only brackets can end a dotted key that has more after it.
    const flat = (value, path) =>
      typeof value !== 'object'
        ? [[path, String(value)]]
        : Object.entries(value).flatMap(([name, inner]) =>
            flat(
              inner,
              Array.isArray(value) ||
                (typeof inner === 'object' && name.includes('.')) ||
                /^\.|\.\./.test(name) ||
                (path.includes(']') && name.includes('.'))
                ? `${path}[${name}]`
                : `${path}.${name}`,
            ),
          );
    const escaped = (each) => each.replace(/[\\ :=#]/g, '\\$&').replaceAll('\n', '\\n');
    await fc.assert(
      fc.asyncProperty(
        shape.chain(({ schema, values }) => fc.tuple(fc.constant(schema), values)),
        async ([schema, value]) => {
          const pairs = flat(value, 'app.it');
          for (const files of [
            stringify({ app: { it: value } }),
            stringify(Object.fromEntries(pairs)),
            properties(pairs.map((pair) => pair.map(escaped).join('=')).join('\n')),
          ])
            expect(await bind({ it: schema }, files), JSON.stringify(files)).to.eql({ it: value });
        },
      ),
      { seed: 12, numRuns: 300 },
    );
  });
});

describe('a value', () => {
  it('that is one item of a list keeps its comma', async () => {
    expect((await load('k: ["a,b"]')).getProperty('k', [])).to.eql(['a,b']);
  });

  it('may be a signed duration', () => {
    expect(['-5s', '+5s', '-PT1M', 'PT-1M', '-1h30m'].map((text) => duration().parse(text))).to.eql([
      -5000, 5000, -60_000, -60_000, -5_400_000,
    ]);
    expect([duration({ min: 0 }).safeParse('-5s').success, duration().safeParse('5s-3ms').success]).to.eql([
      false,
      false,
    ]);
  });

  it('may have a backslash before a placeholder', () => {
    const environment = new Environment({ user: 'ada' });
    expect([1, 2, 3].map((count) => environment.resolvePlaceholders(`C:${'\\'.repeat(count)}\${user}`))).to.eql([
      'C:${user}',
      'C:\\ada',
      'C:\\${user}',
    ]);
  });

  it('that Kubernetes or YAML has garbled gets the cause named', async () => {
    expect(await failure(bind({ port: z.int() }, '', { APP_PORT: 'tcp://10.0.0.5:80' })))
      .to.include('service called app')
      .and.include('enableServiceLinks');
    for (const text of ['a: [${X}]', 'a: { b: ${X} }', 'a: [x, http://${X}/y]'])
      expect(await failure(load(text))).to.match(/application.yaml:1 has a placeholder inside[^]*quotes/);
  });

  it('beats one that << merges in, however it is spelt', async () => {
    const environment = await load(
      'base: &base { pool: { size: 1, idle: 2 }, l: [a, b] }\none: { <<: *base, pool.size: 3 }\none.l: [c]',
    );
    expect(['one.pool.size', 'one.pool.idle', 'one.l'].map((key) => environment.getProperty(key))).to.eql([
      '3',
      '2',
      'c',
    ]);
  });

  it('loads beside a keystore, and from 9 MB in quotes', async () => {
    const environment = await load({
      'application.yaml': 'vernal.config.import: configtree:tree/',
      'tree/store.jks': Buffer.from([0xfe, 0xed, 0xfe, 0xed, 0, 0, 2]),
      'tree/a': 'b',
      '.env': `BIG="${'x'.repeat(9e6)}"`,
    });
    expect([environment.getProperty('a'), environment.getProperty('big').length]).to.eql(['b', 9e6]);
    expect(() => environment.getProperty('store.jks')).to.throw('tree/store.jks');
  });
});

describe('a guard', () => {
  const under = async (guard, options) => (await load(`a: base\n---\n${guard}\na: guarded`, options)).getProperty('a');

  it("is followed in Spring's spellings too", async () => {
    for (const guard of ['spring.config.activate.on-profile: prod', 'spring.profiles: prod'])
      expect([await under(guard), await under(guard, { profiles: ['prod'] })]).to.eql(['base', 'guarded']);
  });

  it('may name a platform', async () => {
    const guard = 'vernal.config.activate.on-cloud-platform: heroku';
    expect([
      await under(guard),
      await under(guard, { env: { DYNO: '1' } }),
      await under(guard, { args: ['--vernal.main.cloud-platform=heroku'] }),
    ]).to.eql(['base', 'guarded', 'guarded']);
  });

  it('that is not understood is refused', async () => {
    for (const guard of [
      'vernal.profiles: prod',
      'vernal.config.activate.on-profil: prod',
      'vernal.activate.on-profile: prod',
      'spring.config.activate.on-os: x',
      'vernal.config.activate.on-cloud-platform: mars',
    ])
      expect(await failure(under(guard))).to.include('application.yaml:3');
  });
});

describe('locations', () => {
  const valueOf = async (files, ...args) => (await load(files, { args })).getProperty('a');

  it('take a name, a wildcard, and leave to be missing', async () => {
    expect(await valueOf({ 'shop.yaml': 'a: 1', 'application.yaml': 'a: 2' }, '--vernal.config.name=shop')).to.equal(
      '1',
    );
    const files = { 'c/1/application.yaml': 'a: 1', 'c/2/application.yaml': 'a: 2', 'c/1/x.yaml': 'a: 3' };
    expect(await valueOf(files, '--vernal.config.location=optional:file:c/*/')).to.equal('2');
    expect(await valueOf(files, '--vernal.config.import=c/*/x.yaml')).to.equal('3');
    expect(await valueOf('vernal.config: { import: none.yaml, on-not-found: ignore }\na: 1')).to.equal('1');
  });

  it("put an import above its importer, even if it is another's variant", async () => {
    const files = {
      'application.yaml': 'vernal.config.import: x.yaml',
      'x.yaml': 'a: x',
      'x-dev.yaml': 'a: x-dev',
      'application-dev.yaml': 'a: dev\nvernal.config.import: x-dev.yaml',
    };
    expect(await valueOf(files, '--vernal.profiles.active=dev')).to.equal('x-dev');
  });

  it("put the profiles' files of a list of imports above all its plain ones", async () => {
    const files = {
      'application.yaml': 'vernal.config.import: [x.yaml, y.yaml]',
      'x.yaml': '',
      'x-dev.yaml': 'a: x-dev',
      'y.yaml': 'a: y',
    };
    expect(await valueOf(files, '--vernal.profiles.active=dev')).to.equal('x-dev');
  });
});

describe('a near miss', () => {
  it('is named', async () => {
    const warnings = await warningsOf(
      {
        'application.yaml': 'spring.datasource.url: x\nspring.jpa.show-sql: true',
        '.env': 'HOST=h\nURL=http://${HOST}\nSERVER_HOTS=a',
      },
      { SERVER_PROT: '1', SPRING_PROFILES_ACTIVE: 'prod' },
    );
    expect(warnings).to.have.length(5);
    for (const part of [
      'Write vernal.datasource.url',
      'The variable SPRING_PROFILES_ACTIVE is one that Vernal does not read. Write VERNAL_PROFILES_ACTIVE',
      '.env:2 has ${HOST}',
      'Did you mean SERVER_HOST',
      'Did you mean SERVER_PORT',
    ])
      expect(warnings.join()).to.include(part);
  });

  it('is never an unrelated variable', async () => {
    const names = [
      'SERVER_NAME',
      'SERVER_ROOT',
      'SERVER_HOME',
      'SERVER2_PORT',
      'SERVER_SOFTWARE',
      'SERVICE_PORT',
      'SERVER',
      'PORT',
      'SPRING_HOME',
    ];
    expect(
      await warningsOf(
        { '.env': 'PASSWORD=a${b}c' },
        { ...Object.fromEntries(names.map((name) => [name, '1'])), SERVERS_PORT: 'tcp://10.0.0.1:80' },
      ),
    ).to.eql([]);
  });
});

describe('any file', () => {
  const PIECES = [
    'a',
    'b.c',
    ': ',
    ':',
    '=',
    '\n',
    '\r\n',
    '  ',
    '\t',
    '- ',
    '[',
    ']',
    '{',
    '}',
    ',',
    '"',
    "'",
    '\\',
    '\\u12',
    '#',
    '&x ',
    '*x',
    '<<: ',
    '---\n',
    '#---\n',
    '? ',
    '|',
    '!',
    '${',
    '[0]',
    '[]',
    '.',
    'é',
    '\u00a0',
    '\u2028',
    'export ',
    '%',
    '~',
  ];

  for (const name of ['application.yaml', 'application.properties', '.env'])
    it(`named ${name} gives a result, or an error with its line`, async () => {
      await fc.assert(
        fc.asyncProperty(fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }), async (pieces) => {
          const error = await load({ [name]: pieces.join('') }).then(
            (environment) => void environment.listProperties(),
            (thrown) => thrown,
          );
          if (error) expect(`${error.name} ${error.message}`).to.match(new RegExp(`^VernalError .*${name}:\\d+`));
        }),
        { seed: 12, numRuns: 1000 },
      );
    });

  it('is refused above a thousand documents', async () => {
    expect((await load('a: 1\n---\n'.repeat(999) + 'a: 2')).getProperty('a')).to.equal('2');
    for (const files of ['a: 1\n---\n'.repeat(1001), properties('a=1\n#---\n'.repeat(1001))])
      expect(await failure(load(files))).to.include('more documents than the limit of 1000');
  });

  for (const [name, line] of [
    ['application.yaml', (n) => `k${n}: 1\n`],
    ['application.properties', (n) => `k${n}=1\n`],
    ['.env', (n) => `K${n}=1\n`],
  ])
    it(`named ${name} is refused at a million keys, under a small heap`, async () => {
      const cwd = project({
        [name]: Array.from({ length: 1e6 }, (_, n) => line(n)).join(''),
        'main.js':
          "await (await import('@vernal/core')).loadEnvironment().catch((error) => console.log(error.message));",
      });
      expect((await node(['--max-old-space-size=256', 'main.js'], { cwd }).ended).stdout)
        .to.include(name)
        .and.include('limit of 200000');
    });
});
