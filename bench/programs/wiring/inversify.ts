import { Container, decorate, inject, injectable } from 'inversify';
import { type Part, timeWiring } from './parts.js';

await timeWiring(async (classes, needs) => {
  const container = new Container({ defaultScope: 'Singleton' });
  classes.forEach((type, index) => {
    needs[index].forEach((need, position) => decorate(inject(classes[need]), type, position));
    decorate(injectable(), type);
    container.bind(type).toSelf();
  });
  const parts = classes.map((type) => container.get<Part>(type));
  return (index) => parts[index];
});
