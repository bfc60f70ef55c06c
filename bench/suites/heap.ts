import { withServer, wrk } from '../harness/processes.ts';

const MINUTES = 10;

export function heap(): Promise<void> {
  return withServer('heap/main.js', { flags: ['--expose-gc'], isPinned: true }, async ({ url }) => {
    console.log('\nThe heap after a collection, under load with request and session beans');
    for (let minute = 1; minute <= MINUTES; minute++) {
      await wrk(url, 60, '--script', 'heap/visitors.lua');
      const { bytes, requests } = (await (await fetch(`${url}/heap`)).json()) as { bytes: number; requests: number };
      console.log(`  minute ${minute}: ${(bytes / 2 ** 20).toFixed(1)} MB, ${requests.toLocaleString('en')} requests`);
    }
  });
}
