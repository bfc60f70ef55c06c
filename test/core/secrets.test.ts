import { Environment, secret } from '@vernal/core';
import { expect } from 'chai';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { application, vernal } from '#support/command';
import { failure } from '#support/contexts';
import { load } from '#support/environments';
import { node } from '#support/processes';

const SHAPES = [
  (it) => `https://${it}@host/x`,
  (it) => `https://${it}:x-oauth-basic@host`,
  (it) => `amqp://a@b.c:${it}@host:1/x,amqp://c:d@other`,
  (it) => `user=a password="x ${it}" host=h`,
  (it) => `AccountName=a;AccountKey=${it}==;Suffix=b`,
  (it) => `https://host/x?a=1&api-key=${it}&b=2`,
  (it) => `{"client_secret": "a \\" ${it}"}`,
  (it) => `Authorization: Bearer ${it}${it}`,
  (it) => `-----BEGIN RSA PRIVATE KEY-----\n${it}\n-----END RSA PRIVATE KEY-----`,
];
const word = fc.stringMatching(/^[A-Z][a-z]{3}\d[A-Za-z\d]{5,20}$/);

describe('a secret', () => {
  it('of a known shape is masked in any text', () => {
    const noise = fc.string({ unit: fc.constantFrom(...'ab:/@=.- '), maxLength: 10 });
    fc.assert(
      fc.property(
        word,
        fc.constantFrom(...SHAPES),
        noise,
        noise,
        (it, shape, before, after) => !new Environment().mask(`${before} ${shape(it)} ${after}`).includes(it),
      ),
      { seed: 12, numRuns: 1000 },
    );
  });

  it('leaves ordinary text alone', () => {
    const text =
      'password: too short; postgres://me@db/x https://medium.com/@ada monkey=1 max_tokens=4096 Basic authentication';
    expect(new Environment({ 'llm.max-tokens': 100_000, tokenizer: 'short' }).mask(`${text} 100000`)).to.equal(
      `${text} 100000`,
    );
  });

  it('that is declared is masked however short, and through its wrappers', () => {
    const environment = new Environment({ 'a.pin': '1234', 'a.tiny': 'x7', 'a.list': 'first,second' });
    environment.bind(
      'a',
      z.object({
        pin: secret().min(4).optional(),
        tiny: secret(),
        list: z.array(secret()),
        other: secret().default('fallback'),
      }),
    );
    expect(environment.mask('1234 x7 second fallback, 0x77')).to.equal('****** ****** ****** ******, 0x77');
  });

  it("stays out of a refused import's error", async () => {
    expect(await failure(load('vernal.config.import: https://me:hunter22@host/a.yaml'))).to.include(
      'https://me:******@host',
    );
  });

  it('is in no output, wherever it is planted', async () => {
    const words = fc.sample(word, { seed: 12, numRuns: SHAPES.length + 7, unbiased: true });
    const [declared, off, hidden, listed, nested, master, variable, ...shaped] = words;
    const settings = {
      mine: { plain: declared, many: { a: variable } },
      off: { plain: off },
      tokens: [listed],
      'a.credentials.b': nested,
      quoting: 'is ${mine.plain}',
      shapes: SHAPES.map((shape, at) => shape(shaped[at])),
    };
    const cwd = application(
      `class Mine extends core.ConfigurationProperties('mine', z.object({ plain: core.secret(), many: z.record(z.string(), core.secret()) })) {}
      class Off extends core.ConfigurationProperties('off', z.object({ plain: core.secret() })) {}
      bean(class Unused {}, core.Component({ inject: [Off] }), auto.ConditionalOnProperty({ name: 'off.plain', havingValue: 'x' }));
      const all = JSON.parse((await import('node:fs')).readFileSync('words.json', 'utf8'));
      bean(class Leaks { constructor(_, log) { log.info({ all }, '%j', all); throw new Error(all.join()); } }, core.Component({ inject: [Mine, auto.Logger] }));`,
      {
        'words.json': [...words.slice(0, 7), ...settings.shapes],
        'application.properties': '',
        'application.yml': settings,
        'application.yaml': `mine.plain: ${hidden}`,
      },
    );
    const env = { APP_MASTERKEY: master };
    const runs = await Promise.all([
      node(['main.js', '--debug'], { cwd, env }).ended,
      ...['config main.js', 'why main.js Unused --json', 'report main.js'].map((args) => vernal(cwd, args, env)),
    ]);
    const output =
      runs.map(({ stdout, stderr }) => stdout + stderr).join() + readFileSync(join(cwd, 'vernal-report.html'), 'utf8');
    expect(output).to.include('Leaks').and.include('is ******');
    expect(words.filter((each) => output.includes(each))).to.eql([]);
  });
});
