import { ApplicationContext, Environment, PropertySource } from '@vernal/core';
import { expect } from 'chai';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { decorate, failure, named } from '#support/contexts';
import { load } from '#support/environments';
import { folder, recorded } from '#support/folders';

const valuesOf = (environment) =>
  Object.fromEntries(environment.listProperties().map(({ key, value }) => [key, value]));

describe('sources', () => {
  it('override each other in the stated order, each value with its origin', async () => {
    const yaml = (value) => `a: ${value}`;
    const cwd = folder({
      'application.yaml': yaml('cwd'),
      'config/application-p.yml': yaml('cwd profile'),
      '.env': 'A=dotenv',
      '.env.p': '\nA=dotenv profile',
    });
    const environment = await load(
      {
        'extra.properties': 'a=source',
        'application.yaml': yaml('root'),
        'application.properties': 'a=properties',
        'config/application.yaml': yaml('config'),
        'application-p.yaml': yaml('profile'),
      },
      {
        cwd,
        profiles: ['p'],
        defaultProperties: { a: 'default' },
        env: { A: 'variable', VERNAL_APPLICATION_JSON: '{"a":"json"}' },
        args: ['--a=argument'],
        properties: { a: 'given' },
      },
    );
    await new ApplicationContext({ environment })
      .register(decorate(named('App'), PropertySource('extra.properties')))
      .refresh();
    const { value, overrides } = environment.describeProperty('a');
    expect([value, ...overrides.map((each) => each.value)].join()).to.equal(
      'given,argument,json,variable,dotenv profile,dotenv,cwd profile,cwd,profile,config,properties,root,source,default',
    );
    expect(overrides.map(({ origin }) => origin)).to.include.members([
      'argument --a',
      'variable A',
      'config/application.yaml:1',
      'extra.properties:1',
    ]);
    expect(process.env.A).to.equal(undefined);
  });

  it('hold just what a new Environment is given', () => {
    const environment = new Environment({ 'a.max-size': 5, b: { list: ['x', 'y'] } });
    expect([
      environment.getProperty('a.maxSize'),
      environment.getProperty('a.max_size', 0),
      environment.getProperty('b.list', []),
      environment.getProperty('PATH'),
    ]).to.eql(['5', 5, ['x', 'y'], undefined]);
    expect(() => environment.getRequiredProperty('c.d')).to.throw('C_D');
    expect(() => environment.getProperty('b.list[0]', true)).to.throw('true or false');
  });

  it('read YAML with documents, anchors, merge keys, nulls and dotted keys', async () => {
    const environment = await load(
      'base: &base { x: 1, y: 2 }\na.b:\n  <<: *base\n  y: 3\na:\n  c.d: ~\n  e: "null"\n---\nbase.x: 9',
    );
    expect(valuesOf(environment)).to.eql({ 'a.b.x': '1', 'a.b.y': '3', 'a.e': 'null', 'base.x': '9', 'base.y': '2' });
    expect([environment.originOf('a.b.y'), environment.containsProperty('a.c.d')]).to.eql([
      'application.yaml:4',
      false,
    ]);
  });

  it('read all 60 recorded .properties files as Java does', async () => {
    const cases = recorded('properties.json');
    expect(cases).to.have.length(60);
    for (const { text, expected } of cases)
      expect(valuesOf(await load({ 'application.properties': text })), text).to.eql(expected);
  });

  it('read .env with quotes, comments and several lines, and never rewrite a value', async () => {
    const environment = await load({
      '.env': '# note\nexport A = 1 # one\nB="two\nlines" # c\nC=a#b\nD=\'a$$b${c}\'\nE=\nF= # none',
    });
    expect([...'ABCDEF'].map((name) => environment.getProperty(name))).to.eql([
      '1',
      'two\nlines',
      'a#b',
      'a$$b${c}',
      '',
      '',
    ]);
    expect(environment.originOf('c')).to.equal('.env:5');
  });

  it('read a @PropertySource with non-ASCII text and a key without a value', async () => {
    const environment = await load({ 'app.properties': 'city=Zürich 東京\nflag' });
    await new ApplicationContext({ environment })
      .register(decorate(named('App'), PropertySource('classpath:app.properties', 'optional:none.yaml')))
      .refresh();
    expect([environment.getProperty('city'), environment.containsProperty('flag')]).to.eql(['Zürich 東京', true]);
  });

  it('follow location, additional-location and import', async () => {
    const files = {
      'application.yaml': 'a: usual\nb: usual\nvernal.config.import: [more/extra.yaml, "optional:none.yaml"]',
      'more/extra.yaml': 'b: imported',
      'other/application.yaml': 'c: other',
      custom: 'a=custom',
    };
    const read = async (...args) => {
      const environment = await load(files, { args });
      return [...'abc'].map((key) => environment.getProperty(key));
    };
    expect(await read()).to.eql(['usual', 'imported', undefined]);
    expect(await read('--vernal.config.location=file:other/')).to.eql([undefined, undefined, 'other']);
    expect(await read('--vernal.config.additional-location=custom[.properties]')).to.eql([
      'custom',
      'imported',
      undefined,
    ]);
  });

  it('load a Kubernetes secret folder through configtree:', async () => {
    const secrets = folder({ '..2030_01_01/db.password': 'a${b}\n', '..2030_01_01/tls/cert': 'one\ntwo\n' });
    symlinkSync('..2030_01_01', join(secrets, '..data'));
    for (const name of ['db.password', 'tls']) symlinkSync(`..data/${name}`, join(secrets, name));
    const environment = await load(`vernal.config.import: configtree:${secrets}/`);
    expect([environment.getProperty('db.password'), environment.getProperty('tls.cert')]).to.eql([
      'a${b}',
      'one\ntwo\n',
    ]);
    expect(Object.keys(valuesOf(environment))).to.eql(['db.password', 'tls.cert', 'vernal.config.import']);
  });

  const utf16 = (text) => Buffer.from(text, 'utf16le');
  for (const [title, encode] of Object.entries({
    'a BOM': (text) => `\uFEFF${text}`,
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'UTF-16LE': (text) => utf16(`\uFEFF${text}`),
    'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
    'UTF-16 without a BOM': utf16,
  })) {
    it(`read a file with ${title} like the clean one`, async () => {
      const environment = await load({
        'application.yaml': encode('a: café\nb: |\n  x\n  y\n'),
        'application.properties': encode('c=café\nd=x\n'),
        '.env': encode('E=café\nF=x\n'),
      });
      expect([...'abcdef'].map((key) => environment.getProperty(key))).to.eql([
        'café',
        'x\ny\n',
        'café',
        'x',
        'café',
        'x',
      ]);
    });
  }

  it('read empty files, and a Latin-1 .properties file', async () => {
    expect(
      valuesOf(
        await load({
          'application.yaml': '',
          '.env': '',
          'application.yml': '# nothing\n---\n',
          'application.properties': Buffer.from('a=café', 'latin1'),
        }),
      ),
    ).to.eql({ a: 'café' });
  });

  it('read no-break spaces in the layout as spaces, and keep those in a value', async () => {
    const pasted = (text) => text.replaceAll('~', '\u00A0');
    const environment = await load({
      'application.yaml': pasted('a:\n~~b:~1\n~~c:\n~~~~-~x~y\nd: |\n  Note:~z\n  ~indented\ne:~|\n~~pasted\nf:~2'),
      'application.properties': pasted('~g~=~3~m'),
    });
    expect(['a.b', 'a.c', 'd', 'e', 'f', 'g'].map((key) => environment.getProperty(key))).to.eql(
      ['1', 'x~y', 'Note:~z\n~indented\n', 'pasted\n', '2', '3~m'].map(pasted),
    );
  });

  it('warn of a .properties file that is more likely in another code page than Latin-1', async () => {
    const warningsOf = async (bytes) => {
      const environment = await load({ 'application.properties': Buffer.from(`a=1\nb=${bytes}`, 'latin1') });
      return (await new ApplicationContext({ environment }).prepare()).warnings.join();
    };
    expect(await warningsOf('\xCC\xEE\xF1\xEA\xE2\xE0')).to.match(/application.properties:2 .* ambiguous/);
    expect(await warningsOf('Größe')).to.equal('');
  });

  it('let __proto__ touch no prototype', async () => {
    const environment = await load('__proto__: { polluted: 1 }\nconstructor.prototype.polluted: 2', {
      args: ['--a.__proto__.polluted=3'],
    });
    expect([environment.getProperty('__proto__.polluted'), {}.polluted, environment.getProperty('toString')]).to.eql([
      '1',
      undefined,
      undefined,
    ]);
  });

  const bomb = [
    'a0: &a0 [x, x, x, x, x, x, x, x, x, x]',
    ...Array.from({ length: 12 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(10).fill(`*a${i}`).join()}]`),
  ].join('\n');
  for (const [title, files, said, options] of [
    ['a duplicate key', 'a: 1\nb: 2\na: 3', /application.yaml:3 has the duplicate key a, which application.yaml:1/],
    ['a key set both dotted and nested', 'a.b: 1\na:\n  b: 2', /application.yaml:3 has the duplicate key a.b/],
    ['a tab indent', 'a:\n\tb: 1', /application.yaml:2[^]*not tabs/],
    ['an unclosed quote', 'a: 1\nb: "open\nc: 2\nd: 3', /application.yaml:2 is not valid YAML/],
    ['a line without its space', 'a:1', /application.yaml:1 holds no keys/],
    ['an unquoted !', 'on: !prod', /application.yaml:1[^]*quotes/],
    ['an alias bomb', bomb, /limit of 200000/],
    ['an alias inside its anchor', 'a: &a\n  b: *a', /application.yaml:2 uses the alias \*a inside/],
    ['nesting without end', `a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, /limit of 100 levels/],
    ['a huge file', `a: ${'x'.repeat(17 * 1024 * 1024)}`, /limit of 16 MB/],
    ['a folder in place of a file', { 'application.yaml/x': '' }, /application.yaml cannot be read/],
    [
      'an ambiguous encoding',
      { 'application.yaml': Buffer.from('a: 1\nb: café', 'latin1') },
      /application.yaml:2 .* ambiguous/,
    ],
    ['a Windows code page', { 'application.properties': Buffer.from([0x61, 0x3d, 0x80]) }, /ambiguous/],
    ['a broken escape', { 'application.properties': 'a=1\nb=C:\\users' }, /application.properties:2/],
    ['a stray .env line', { '.env': 'A=1\njust words' }, /.env:2 is not of the form/],
    ['an unclosed .env quote', { '.env': 'A="open\nB=2' }, /.env:1 opens a quote/],
    [
      'a cycle of imports',
      { 'application.yaml': 'vernal.config.import: a.yaml', 'a.yaml': '\nvernal.config.import: application.yaml' },
      /a.yaml:2 closes a cycle of imports: application.yaml → a.yaml → application.yaml/,
    ],
    ['a missing import', 'vernal.config.import: none.yaml', /application.yaml:1 names none.yaml[^]*optional:none.yaml/],
    ['a location set in a file', 'vernal.config.location: x.yaml', /needed before any file is read/],
    [
      'broken JSON',
      '',
      /VERNAL_APPLICATION_JSON is not a valid JSON object/,
      { env: { VERNAL_APPLICATION_JSON: '{a' } },
    ],
  ]) {
    it(`refuse ${title}`, async () => expect(await failure(load(files, options))).to.match(said));
  }
});

describe('profiles', () => {
  it('put included ones first, and spell groups out', async () => {
    const environment = await load({
      'application.yaml': 'vernal.profiles: { active: "a,b,c", include: i, group: { a: [e, f], e: "x,y" } }',
      'application-i.yaml': 'v: i\nw: i',
      'application-a.yaml': 'v: a',
    });
    expect(environment.activeProfiles.join()).to.equal('i,a,e,x,y,f,b,c');
    expect([environment.getProperty('v'), environment.getProperty('w')]).to.eql(['a', 'i']);
  });

  it('rank setActiveProfiles over variables, over the option, over files', async () => {
    const files = { 'application.yaml': 'vernal.profiles.active: file', 'application-set.yaml': 'a: set' };
    const env = { VERNAL_PROFILES_ACTIVE: 'variable' };
    expect((await load(files)).activeProfiles).to.eql(['file']);
    expect((await load(files, { profiles: ['option'] })).activeProfiles).to.eql(['option']);
    const environment = await load(files, { profiles: ['option'], env });
    expect(environment.activeProfiles).to.eql(['variable']);
    environment.setActiveProfiles('set');
    expect([environment.activeProfiles, environment.getProperty('a')]).to.eql([['set'], 'set']);
  });

  it('choose documents by expression, and default files while none is active', async () => {
    const files = {
      'application.yaml': 'a: base\n---\nvernal.config.activate.on-profile: prod & !(eu | us)\na: elsewhere',
      'application-default.yaml': 'a: default',
    };
    const read = async (...profiles) => (await load(files, { profiles })).getProperty('a');
    expect([await read(), await read('prod'), await read('prod', 'eu')]).to.eql(['default', 'elsewhere', 'base']);
  });

  it('refuse an ambiguous expression, a path as a name, and a choice made too late', async () => {
    expect(() => new Environment().acceptsProfiles('a & b | c')).to.throw('ambiguous');
    expect(await failure(load('', { profiles: ['../x'] }))).to.include('is not a profile name');
    expect(await failure(load({ 'application-a.yaml': 'vernal.profiles.active: b' }, { profiles: ['a'] }))).to.include(
      'application-a.yaml:1',
    );
  });
});
