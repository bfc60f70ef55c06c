import { equal } from 'node:assert/strict';

export const ROWS = 100;
const [WARM_UP, TIMED] = [100_000, 500_000];

export const rowOf = (id: number) => ({
  id,
  title: `Book ${id}`,
  author: 'Jane Austen',
  added: new Date(0),
  available: true,
});

/** Prints the nanoseconds of one hit. */
export async function timeHits(find: (id: number) => Promise<{ id: number }>): Promise<void> {
  const run = async (count: number): Promise<void> => {
    for (let done = 0; done < count; done++) equal((await find(done % ROWS)).id, done % ROWS);
  };
  await run(WARM_UP);
  const started = performance.now();
  await run(TIMED);
  console.log((1e6 * (performance.now() - started)) / TIMED);
}
