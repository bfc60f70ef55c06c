// Prints the time to plan an application of the given shape and size.
import { ConditionalOnBean, ConditionalOnMissingBean, ConditionalOnProperty } from '@vernal/autoconfigure';
import { ApplicationContext, Component, type Decorator, Environment } from '@vernal/core';
import { equal } from 'node:assert/strict';

const [shape, size] = [process.argv[2], Number(process.argv[3])];

class Cache {}

const classes = Array.from({ length: size }, (_, index) => {
  const name = `Part${index}`;
  return { [name]: shape === 'defaults' ? class extends Cache {} : class {} }[name];
});

const SHAPES: Record<string, (index: number) => Decorator> = {
  properties: () => ConditionalOnProperty('parts.enabled'),
  // Each waits for the one that is declared after it: the worst order.
  chain: (index) => (index + 1 < size ? ConditionalOnBean(classes[index + 1]) : ConditionalOnProperty('parts.enabled')),
  defaults: () => ConditionalOnMissingBean(Cache),
};
classes.forEach((type, index) => {
  SHAPES[shape](index)(type);
  Component()(type);
});

const context = new ApplicationContext({ environment: new Environment({ 'parts.enabled': 'true' }) });
const started = performance.now();
const plan = await context.register(...classes).prepare();
console.log(performance.now() - started);
equal(plan.problems.length, 0);
equal(plan.beans.length, shape === 'defaults' ? 1 : size);
