import { Conditional, Configuration, Import, token } from '@vernal/core';
import { expect } from 'chai';
import { addBeanMethod, decorate, named, start } from '#support/contexts';
import { recorded } from '#support/folders';

function conditionsOf({ condition }) {
  if (!condition) return [];
  const matches = ({ registry }) => registry.containsBeanDefinition(condition.bean) === condition.present;
  return [Conditional({ phase: condition.phase ?? undefined, matches })];
}

describe('the two phases', () => {
  it("give Spring's beans in all 200 recorded applications", async () => {
    const cases = recorded('phases.json');
    expect(cases).to.have.length(200);
    for (const [index, { register, configurations, expected }] of cases.entries()) {
      const classes = Object.fromEntries(configurations.map(({ name }) => [name, named(name)]));
      for (const each of configurations) {
        for (const bean of each.beans)
          addBeanMethod(classes[each.name], bean.name, token(bean.name), ...conditionsOf(bean));
        decorate(
          classes[each.name],
          Configuration(),
          Import(...each.imports.map((name) => classes[name])),
          ...conditionsOf(each),
        );
      }
      const context = await start(register.map((name) => classes[name]));
      const beans = context.getBeanDefinitionNames().filter((name) => name.startsWith('b'));
      expect(beans.sort(), `application ${index}`).to.eql(expected);
    }
  });
});
