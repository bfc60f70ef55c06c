import { asClass, createContainer } from 'awilix';
import { type Part, timeWiring } from './parts.js';

await timeWiring(async (classes) => {
  const container = createContainer();
  for (const type of classes) container.register(type.name, asClass(type).singleton());
  const parts = classes.map(({ name }) => container.resolve<Part>(name));
  return (index) => parts[index];
}, true);
