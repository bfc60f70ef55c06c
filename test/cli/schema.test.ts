import { Ajv } from 'ajv';
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, parseAllDocuments } from 'yaml';
import { application, LIBRARY, vernal } from '#support/command';

const validatorOf = (schema) => new Ajv({ strict: false }).compile(schema);

describe('vernal schema', () => {
  let schema, accepts;
  before(async () => {
    schema = (await vernal(LIBRARY, 'schema dist/main.js')).json;
    accepts = validatorOf(schema);
  });

  it('has the descriptions and defaults of the application and its starters, active or not', () => {
    const at = (key) => key.split('.').reduce((node, step) => node.properties[step], schema);
    expect(at('library.loan-period').description).to.equal('How long a book may be kept.');
    expect(at('greeting.template').default).to.equal('Hello, {name}!');
    expect(at('server.shutdown.timeout').default).to.equal('30s');
    expect(at('server.cors.allowed-origins').description).to.include('CORS');
    expect(at('vernal.session.redis.url').description).to.be.a('string');
  });

  it("accepts the example's own file", () => {
    const documents = parseAllDocuments(readFileSync(join(LIBRARY, 'application.yaml'), 'utf8'));
    expect(documents.map((each) => accepts(each.toJS()))).to.eql([true, true]);
  });

  for (const text of [
    '',
    'server:',
    'server: { port: "8080" }',
    'server:\n  port: ${PORT:8080}',
    'server.port: 80',
    'server: { bodyLimit: 10MB, request_logging: yes, shutdown.timeout: PT5S }',
    'server.cors.allowed-origins: http://a.test,http://b.test',
    'logging.level: WARN',
    'management.endpoints.expose: [env, beans]',
    'greeting.template: 42',
    'my.own.key: 1',
  ])
    it(`accepts ${JSON.stringify(text)}`, () => expect(accepts(parse(text))).to.equal(true));

  for (const text of [
    'server: { port: eighty }',
    'server.port: 70000',
    'server: { requestLogging: maybe }',
    'logging.level: loud',
    'server.shutdown.timeout: soon',
    'server: 1',
  ])
    it(`refuses ${JSON.stringify(text)}`, () => expect(accepts(parse(text))).to.equal(false));

  it('covers lists of objects, records, unions and schemas that contain themselves', async () => {
    const root = application(`
      const Menu = z.object({ size: z.int().optional(), get items() { return z.array(Menu).optional(); } });
      bean(class Shop extends core.ConfigurationProperties('shop', z.object({
        tills: z.array(z.object({ maxCash: z.number() })).default([]),
        limits: z.record(z.string(), z.int()).default({}),
        store: z.discriminatedUnion('kind', [z.object({ kind: z.literal('disk') }), z.object({ kind: z.literal('s3') })]).optional(),
        apiToken: z.string().default('hunter2-token'),
        menu: Menu,
      })) {});`);
    const { json, stdout } = await vernal(root, 'schema main.js');
    const fits = (text) => validatorOf(json)(parse(`shop: { ${text} }`));
    const valid = [
      'tills: [{ max-cash: 5 }]',
      'limits: { gold: 5 }',
      'store: { kind: S3 }',
      'menu: { items: [{ size: 1 }] }',
    ];
    const invalid = [
      'tills: [{ maxCash: much }]',
      'limits: { gold: many }',
      'store: { kind: tape }',
      'menu: { size: big }',
    ];
    expect(valid.filter(fits)).to.eql(valid);
    expect(invalid.filter(fits)).to.eql([]);
    expect(stdout).not.to.include('hunter2');
  });
});
