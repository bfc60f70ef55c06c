import { ApplicationContext, Component } from '@vernal/core';
import { timeWiring } from './parts.js';

await timeWiring(async (classes, needs) => {
  classes.forEach((type, index) => Component({ inject: needs[index].map((need) => classes[need]) })(type));
  const context = await new ApplicationContext().register(...classes).refresh();
  return (index) => context.getBean(classes[index]);
});
