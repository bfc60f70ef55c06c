import { equal } from 'node:assert/strict';
import { runInThisContext } from 'node:vm';

export interface Part {
  readonly a?: Part;
  readonly b?: Part;
}

export type PartClass = new (...needs: any[]) => Part;

export const needsOf = (index: number): number[] => (index === 0 ? [] : [index >> 1, Math.floor(index / 3)]);

/** Classes with a source text each, as in a real program. With `byName`, a constructor picks from one object. */
function partClasses(count: number, byName: boolean): PartClass[] {
  const sources = Array.from({ length: count }, (_, index) => {
    const [a, b] = needsOf(index);
    const parameters = byName ? `{ Part${a}: a, Part${b}: b }` : 'a, b';
    return `class Part${index} { ${index === 0 ? '' : `constructor(${parameters}) { this.a = a; this.b = b; }`} }`;
  });
  return runInThisContext(`[${sources.join()}]`);
}

/** Times `wire`, which declares and creates every class and gives a lookup, and then checks what it made. */
export async function timeWiring(
  wire: (classes: PartClass[], needs: number[][]) => Promise<(index: number) => Part>,
  byName = false,
): Promise<void> {
  const classes = partClasses(Number(process.argv[2]), byName);
  const needs = classes.map((_, index) => needsOf(index));
  // Whatever loading left behind is not part of the work.
  gc!();
  const started = performance.now();
  const partAt = await wire(classes, needs);
  const milliseconds = performance.now() - started;
  for (const [index, type] of classes.entries()) {
    const { a, b, constructor } = partAt(index);
    equal(constructor, type);
    for (const [position, need] of needs[index].entries()) equal([a, b][position], partAt(need));
  }
  console.log(milliseconds);
}
