import { ConditionalOnProperty } from '@vernal/autoconfigure';
import { ApplicationContextRunner } from '@vernal/autoconfigure/testing';
import { ApplicationContext, Component } from '@vernal/core';
import { expect } from 'chai';
import { decorate, named } from '#support/contexts';
import { load } from '#support/environments';

const guarded = (options) => decorate(named('Guarded'), Component(), ConditionalOnProperty(options));

const holds = (options, properties) =>
  new ApplicationContextRunner()
    .withProperties(properties)
    .withConfiguration(guarded(options))
    .run((context) => context.containsBean('guarded'));

async function holdsIn(options, yaml) {
  const context = await new ApplicationContext({ environment: await load(yaml) }).register(guarded(options)).refresh();
  return context.containsBean('guarded');
}

describe('@ConditionalOnProperty', () => {
  const columns = [
    {},
    { matchIfMissing: true },
    { havingValue: 'true' },
    { havingValue: 'true', matchIfMissing: true },
    { havingValue: 'false' },
    { havingValue: 'foo' },
  ];
  const rows = [
    [undefined, '-x-x--'],
    ['true', 'xxxx--'],
    ['on', 'xxxx--'],
    ['false', '----x-'],
    ['off', '----x-'],
    ['NO', '----x-'],
    ['foo', 'xx---x'],
    ['FOO', 'xx---x'],
    ['truee', 'xx----'],
  ];
  for (const [value, expected] of rows) {
    it(`judges ${value ?? 'an unset key'} under each havingValue`, async () => {
      const properties = value === undefined ? {} : { key: value };
      const matches = await Promise.all(columns.map((column) => holds({ name: 'key', ...column }, properties)));
      expect(matches.map((match) => (match ? 'x' : '-')).join('')).to.equal(expected);
    });
  }

  it('gives a prefix its dot', async () => {
    expect(await holds({ prefix: 'app', name: 'on' }, { 'app.on': 'yes' })).to.equal(true);
    expect(await holds({ prefix: 'app.', name: 'on' }, { 'app.on': 'yes' })).to.equal(true);
  });

  it('needs all of several names', async () => {
    expect(await holds({ name: ['a', 'b'] }, { a: 1 })).to.equal(false);
    expect(await holds({ name: ['a', 'b'] }, { a: 1, b: 2 })).to.equal(true);
  });

  it('counts a YAML list or map as set, and finds a value among the items', async () => {
    expect(await holdsIn('hosts', 'hosts: [a, b]')).to.equal(true);
    expect(await holdsIn('limits', 'limits:\n  gold: 1')).to.equal(true);
    expect(await holdsIn({ name: 'hosts', havingValue: 'B' }, 'hosts: [a, b]')).to.equal(true);
    expect(await holdsIn({ name: 'hosts', havingValue: 'c' }, 'hosts: [a, b]')).to.equal(false);
  });

  it('takes any spelling of the key, and a variable', async () => {
    expect(await holds('app.max-size', { 'app.maxSize': 1 })).to.equal(true);
    const runner = new ApplicationContextRunner().withVariables({ APP_MAX_SIZE: '1' });
    await runner.withConfiguration(guarded('app.max-size')).run((context) => {
      expect(context.containsBean('guarded')).to.equal(true);
    });
  });

  it('keeps a secret out of the report', () =>
    new ApplicationContextRunner()
      .withProperties({ 'mail.password': 'hunter2!' })
      .withConfiguration(guarded('mail.password'))
      .run(({ conditionReport }) => {
        expect(JSON.stringify(conditionReport)).to.include('mail.password').and.not.include('hunter2');
      }));

  it('refuses a misspelt option and a missing name', () => {
    expect(() => ConditionalOnProperty({ name: 'a', havingvalue: 'b' })).to.throw('havingValue');
    expect(() => ConditionalOnProperty({ prefix: 'a' })).to.throw('mail.host');
  });
});
