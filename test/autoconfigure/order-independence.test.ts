import { ConditionalOnBean, ConditionalOnMissingBean } from '@vernal/autoconfigure';
import { ApplicationContext, Component, Configuration, token } from '@vernal/core';
import { expect } from 'chai';
import fc from 'fast-check';
import { addBeanMethod, decorate, named } from '#support/contexts';

const TYPES = Array.from({ length: 6 }, (_, index) => token(`T${index}`));

/** A bean supplies one type, and asks for the presence or absence of others. */
const beansWith = (isAllowed) =>
  fc
    .array(
      fc.record({
        type: fc.nat(TYPES.length - 1),
        asks: fc.array(fc.record({ type: fc.nat(TYPES.length - 1), isWanted: fc.boolean() }), { maxLength: 3 }),
        form: fc.constantFrom('component', 'method', 'configuration'),
      }),
      { minLength: 2, maxLength: 10, size: 'max' },
    )
    .map((beans) =>
      beans.map((bean, index) => ({
        ...bean,
        name: `b${index}`,
        asks: bean.asks.filter((ask) => isAllowed(bean, ask)),
      })),
    );

const withShuffle = (beans) =>
  beans.chain((all) => fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })));

async function planned(beans) {
  const classes = beans.map(({ name, type, asks, form }) => {
    const conditions = asks.map((ask) =>
      (ask.isWanted ? ConditionalOnBean : ConditionalOnMissingBean)(TYPES[ask.type]),
    );
    const holder = named(`Holder${name}`);
    if (form === 'component') return decorate(holder, Component({ name, provides: TYPES[type] }), ...conditions);
    addBeanMethod(holder, name, { type: TYPES[type] }, ...(form === 'method' ? conditions : []));
    return decorate(holder, Configuration(), ...(form === 'method' ? [] : conditions));
  });
  const context = await new ApplicationContext().register(...classes).refresh();
  return context.getBeanDefinitionNames().filter((name) => name.startsWith('b'));
}

/** The documented rules, written as plainly as they can be and with no thought for speed. */
function model(beans) {
  const accepted = new Set();
  let open = [...beans];
  const holds = ({ asks }) => asks.every((ask) => [...accepted].some(({ type }) => type === ask.type) === ask.isWanted);
  const awaited = (bean) => open.filter((other) => other !== bean && bean.asks.some(({ type }) => type === other.type));
  const reach = (bean) => {
    const seen = new Set([bean]);
    for (const each of seen) for (const next of awaited(each)) seen.add(next);
    return open.filter((each) => seen.has(each));
  };
  while (open.length > 0) {
    const ring = open.map(reach).reduce((smallest, each) => (each.length < smallest.length ? each : smallest));
    const chosen = ring.find((bean) => holds(bean) && bean.asks.every(({ isWanted }) => isWanted)) ?? ring.find(holds);
    if (chosen) accepted.add(chosen);
    open = open.filter((bean) => (chosen ? bean !== chosen : !ring.includes(bean)));
  }
  return beans.filter((bean) => accepted.has(bean)).map(({ name }) => name);
}

describe('generated applications', () => {
  const shuffledAlike = (beans) =>
    fc.assert(
      fc.asyncProperty(withShuffle(beans), async ([declared, shuffled]) => {
        const expected = model(declared);
        expect(await planned(declared)).to.deep.equal(expected);
        expect(await planned(shuffled)).to.have.members(expected);
      }),
    );

  it('have the same beans in any order where there is no ring', () =>
    shuffledAlike(beansWith((bean, ask) => ask.type < bean.type)));

  it('have the same beans in any order where rings ask only for presence', () =>
    shuffledAlike(beansWith((_, ask) => ask.isWanted)));

  it('follow the ring rule wherever turn order has to decide', () =>
    fc.assert(
      fc.asyncProperty(
        beansWith(() => true),
        async (beans) => {
          expect(await planned(beans)).to.deep.equal(model(beans));
        },
      ),
      { numRuns: 1000 },
    ));
});
