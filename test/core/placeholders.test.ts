import { Environment, VernalError } from '@vernal/core';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure } from '#support/contexts';
import { load } from '#support/environments';

describe('placeholders', () => {
  const environment = new Environment({ first: 'Ada', part: 'st', list: ['x', 'y'], ring: '${back}', back: '${ring}' });

  for (const [text, expected] of Object.entries({
    '${fir${part}}': 'Ada',
    '${none:${first}}': 'Ada',
    '$${first}': '$Ada',
    '${none:}': '',
    '\\${first}': '${first}',
    '${none:http://a:1/{b}}': 'http://a:1/{b}',
    '${first:${none}}': 'Ada',
    '${list}': 'x,y',
  })) {
    it(`read ${text} as "${expected}"`, () => expect(environment.resolvePlaceholders(text)).to.equal(expected));
  }

  it('show a ring', () => expect(() => environment.getProperty('ring')).to.throw('ring → back → ring'));

  it('fail only when read, naming file, line and variable, and leave a variable as it is', async () => {
    const yaml = 'db:\n  password: ${DB_SECRET}';
    const unset = await load(yaml);
    expect(await failure(() => unset.getProperty('db.password')))
      .to.include('application.yaml:2')
      .and.include('Set the variable DB_SECRET');
    expect((await load(yaml, { env: { DB_SECRET: 'a$$b${c}' } })).getProperty('db.password')).to.equal('a$$b${c}');
  });

  it('take a variable that spells its own key for the variable', async () => {
    const own = await load('port: ${PORT:8080}\ndb-password: ${DB_PASSWORD}');
    expect(own.getProperty('port')).to.equal('8080');
    expect(() => own.getProperty('db-password')).to.throw('${DB_PASSWORD}, which is not set');
  });

  it('draw a random value once for each key', () => {
    const random = new Environment({
      id: '${random.uuid}',
      copy: '${id}',
      other: '${random.uuid}',
      die: '${random.int[1,7]}',
    });
    expect(random.getProperty('id'))
      .to.match(/^[\da-f-]{36}$/)
      .and.equal(random.getProperty('copy'))
      .and.not.equal(random.getProperty('other'));
    expect(random.getProperty('die', 0)).to.be.within(1, 6);
  });

  it('refuse to grow or nest without end', () => {
    const chain = (length, link) =>
      new Environment(
        Object.fromEntries(Array.from({ length }, (_, i) => [`k${i}`, i === 0 ? 'x' : link(`\${k${i - 1}}`)])),
      );
    expect(() => chain(60, (last) => last + last).getProperty('k59')).to.throw('limit of 16777216 characters');
    expect(() => chain(5000, (last) => last).getProperty('k4999')).to.throw('limit of 500');
  });

  it('give a value or our own error for any text', () => {
    const piece = fc.constantFrom(
      '${',
      '}',
      '{',
      ':',
      '\\',
      '$',
      'first',
      'ring',
      'list',
      '.',
      '[',
      '0',
      ']',
      ' ',
      'random.int(',
      ')',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
        try {
          return typeof environment.resolvePlaceholders(pieces.join('')) === 'string';
        } catch (error) {
          return error instanceof VernalError;
        }
      }),
      { numRuns: 3000 },
    );
  });
});

describe('secrets', () => {
  it('are masked by key name, in URLs, and in the values that quote them', async () => {
    const environment = await load(
      'db: { password: abc, api-key: k-123456, url: "postgres://me:p@ss/w@db:5432/x", dsn: "me:${db.password}", site: "http://host:80/a/b?to=x@y.z" }',
    );
    expect(environment.listProperties().map(({ value }) => value)).to.eql([
      '******',
      'me:******',
      '******',
      'http://host:80/a/b?to=x@y.z',
      'postgres://me:******@db:5432/x',
    ]);
    expect(environment.mask('the key k-123456 and p@ss/w')).to.equal('the key ****** and ******');
    expect(environment.mask("password=a1 host=h password='b 2'")).to.equal('password=****** host=h password=******');
  });

  it('stay out of syntax errors', async () => {
    for (const yaml of [
      'password: *hunter22',
      'password: "a" hunter22',
      'password: [hunter22',
      'password: !hunter22',
      'password: |hunter22',
      'password: "\\hunter22"',
    ]) {
      expect(await failure(load(yaml)))
        .to.include('application.yaml:1')
        .and.not.include('hunter22');
    }
  });
});
