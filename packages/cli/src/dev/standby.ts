// The main file of the application's process under `vernal dev`. Loading libraries is most of a start, so it is done ahead.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { FROM_ENTRY } from '../typescript/from-entry.js';

const LIBRARIES = /^(@vernal\/(?!cli$).*|zod|kysely)$/;
const ORPHAN_MILLISECONDS = 5000;

const [entry] = process.argv.splice(1, 2).slice(1) as [string];
process.argv.splice(1, 0, entry);
const told = once(process, 'message');
process.on('disconnect', () => {
  // The command was killed, and nobody else would free the port.
  setTimeout(() => process.exit(1), ORPHAN_MILLISECONDS).unref();
  process.kill(process.pid, 'SIGTERM');
});

try {
  const { dependencies = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const name of Object.keys(dependencies).filter((each) => LIBRARIES.test(each))) {
    await import(`${FROM_ENTRY}${JSON.stringify([name, pathToFileURL(entry).href])}`);
    const late = { '@vernal/core': 'yaml', '@vernal/autoconfigure': 'pino', '@vernal/starter-web': 'fastify' }[name];
    if (late) createRequire(createRequire(entry).resolve(name))(late);
  }
} catch {
  // The application will meet the same trouble, and say more of it.
}

await told;
Reflect.set(process, Symbol.for('vernal.idleUntil'), performance.now());
process.channel?.unref();
await import(pathToFileURL(entry).href);
