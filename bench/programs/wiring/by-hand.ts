import { type Part, timeWiring } from './parts.js';

await timeWiring(async (classes, needs) => {
  const parts: Part[] = [];
  classes.forEach((type, index) => parts.push(new type(parts[needs[index][0]], parts[needs[index][1]])));
  return (index) => parts[index];
});
