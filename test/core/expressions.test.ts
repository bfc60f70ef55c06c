import { Bean, Component, Environment, evaluateExpression, value, VernalError } from '@vernal/core';
import { expect } from 'chai';
import fc from 'fast-check';
import { type } from 'node:os';
import { decorate, failure, start } from '#support/contexts';
import { recorded } from '#support/folders';

const { shop, books } = recorded('expression-beans.json');

class Data {
  @Bean(Map) async shop() {
    return shop;
  }
  @Bean(Array) books() {
    return books;
  }
}

async function injected(text, properties) {
  const Holder = decorate(
    class Holder {
      constructor(public held) {}
    },
    Component({ inject: [value(text)] }),
  );
  return (await start([Holder, Data], properties)).getBean(Holder).held;
}

const environment = new Environment({ n: '12', zip: '007', quote: "x' or true or '", code: 'T(Math).PI', on: 'TRUE' });
const evaluate = (text) => evaluateExpression(text, environment);

describe('expressions', () => {
  it("give Spring's answers on all recorded cases", async () => {
    const cases = recorded('expressions.json');
    expect(cases.length).to.be.above(80);
    for (const { expression, expected, error } of cases) {
      if (error)
        expect(await failure(injected(`#{${expression}}`)), expression).to.include('The application cannot start');
      else expect(await injected(`#{${expression}}`), expression).to.eql(expected);
    }
  });

  for (const [text, expected] of Object.entries({
    '7 / 2': 3.5,
    '-2 ^ 2': 4,
    '"a""b".length() + {1, 2}.size()': 5,
    "'a.b.c'.replace('.', '$&')": 'a$&b$&c',
    '{a: 1, b: 2}.?[value > 1]': { b: 2 },
    '{a: 1}[a]': 1,
    "{a: 1}['b'] ?: 'none'": 'none',
    '{{1, 2}, {3}}.![#this.size()] == {2, 1}': true,
    "'Ab' matches '(?i)ab' and 1 instanceof T(Integer)": true,
    "T(Integer).parseInt('42') + 1L": 43,
    '${n} + 1': 13,
    '${zip}': '007',
    '${on} and ${none:3} > 2': true,
    "'${quote}' == 'x'": false,
    '${code}': 'T(Math).PI',
    "${none:'dev'} == 'dev'": true,
  })) {
    it(`give ${JSON.stringify(expected)} for ${text}`, () => expect(evaluate(text)).to.eql(expected));
  }

  it('mix with text, and never run what a property holds', async () => {
    expect(await injected("#{shop.name} has #{books.size()} ${what} \\#{x} #{'}'}", { what: '#{1 + 1}' })).to.equal(
      'Corner Books has 3 #{1 + 1} #{x} }',
    );
  });

  it('read system properties and variables', async () => {
    expect(await injected("#{systemEnvironment['PATH']}")).to.equal(process.env.PATH);
    expect(await injected("#{systemProperties['os.name']}")).to.be.oneOf([type(), 'Mac OS X', 'Windows']);
  });

  it('make a named bean a planned dependency', async () => {
    expect(await failure(injected('#{shpo.name}')))
      .to.include('needs a bean named shpo')
      .and.include('Did you mean shop?');
    expect(await failure(injected('#{holder.held}'))).to.include('Holder → Holder');
    expect(() => evaluate('shop.stock > 1')).to.throw('no bean exists while conditions are evaluated');
  });

  it('point at the fault', () =>
    expect(() => evaluate("1 + 'a' * 'b'")).to.throw(
      /character 9: \* does not apply to a string and a string[^]*\n {10}\^/,
    ));

  for (const text of [
    "''.constructor",
    "{a: 1}['__proto__']",
    "''['const' + 'ructor']",
    "''.trim",
    'T(Math).max.call',
    "{a: 1}.__lookupGetter__('a')",
    'T(Math).members',
    'T(process)',
    '{1}.push(2)',
    '1 / 0',
    '{1}[1]',
    'a = 1',
  ]) {
    it(`refuse ${text}`, () => expect(() => evaluate(text)).to.throw(VernalError));
  }

  for (const [title, text] of Object.entries({
    length: `1${' + 1'.repeat(5000)}`,
    depth: `${'('.repeat(1000)}1${')'.repeat(1000)}`,
    negation: `${'!'.repeat(5000)}true`,
    size: "'ab'.repeat(999999999)",
    steps: `${'{1,2,3,4,5,6,7,8,9}.!['.repeat(10)}1${']'.repeat(10)}`,
    sharing: `'' + {1}${'.![{#this, #this}]'.repeat(60)}`,
    backtracking: `'${'a'.repeat(60)}!' matches '(a+)+'`,
  })) {
    it(`name the limit on ${title}`, () => expect(() => evaluate(text)).to.throw(VernalError, 'limit of'));
  }

  it('give a value or our own error for any text', () => {
    const words =
      "1 2.5 'a' ' \" true null {1,2} {a:1} ( ) [ ] { } .?[ .![ .^[ #this , : ? ?: ?. . + - * / % ^ == < ! and matches between T(Math) max length size() repeat( ${n} ${ #{ @ \\".split(
        ' ',
      );
    const texts = fc.oneof(
      fc.string(),
      fc.array(fc.constantFrom(...words), { maxLength: 9 }).map((picked) => picked.join(' ')),
    );
    fc.assert(
      fc.property(texts, (text) => {
        try {
          return evaluate(text) !== undefined;
        } catch (error) {
          return error instanceof VernalError;
        }
      }),
      { numRuns: 5000 },
    );
  });
});
