// A module that awaits the start at its top level has not finished running. If a scanned file imports it, each waits
// for the other for ever. Node reports nothing, so a slow import is looked into.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { VernalError } from '../problems/problem.js';
import { importFile } from '../resources/import.js';
import { exsolve } from '../resources/libraries.js';

const PATIENCE_MILLISECONDS = 250;
const IMPORTED = /\b(?:import|export)\s*(?!type\s)(?:[\w$*\s{},]*?\bfrom\s*)?['"]([.#][^'"]*)['"]/g;

/** A test runner with a module loader of its own must load Vernal too, or scans go past it. */
export const LOADER_CURE =
  'Let one loader import the whole application. Under Vitest, set test.server.deps.inline to [/@vernal/].';

export function importScanned(
  file: string,
  entries: readonly string[],
  short: (path: string) => string,
): Promise<Record<string, unknown>> {
  return new Promise((resolve, reject) => {
    const refuse = (chain?: string[]): void => {
      finish();
      reject(
        new VernalError({
          description: `The scanned file ${short(file)} imports ${chain ? short(chain.at(-1)!) : 'a module'}, which is itself waiting for the application to start.`,
          details: chain && chain.length > 2 ? [`Imported through: ${chain.map(short).join(' → ')}`] : undefined,
          action: 'Move what it needs out of the file that calls bootstrap(), into a file of its own.',
        }),
      );
    };
    // When the imports cannot be followed, an event loop that runs dry tells the same.
    const onIdle = (): void => refuse();
    const timer = setTimeout(() => {
      process.once('beforeExit', onIdle);
      const chain = chainTo(file, entries);
      if (chain) void isRunning(chain.at(-1)!).then((running) => running && refuse(chain));
    }, PATIENCE_MILLISECONDS);
    const finish = (): void => {
      clearTimeout(timer);
      process.off('beforeExit', onIdle);
    };
    importFile(file).finally(finish).then(resolve, reject);
  });
}

/** The static imports that lead from `file` to one of the entries. */
function chainTo(file: string, entries: readonly string[]): string[] | undefined {
  const chains = new Map([[file, [file]]]);
  for (const [from, chain] of chains) {
    if (entries.includes(from)) return chain;
    for (const [, specifier] of readFileSync(from, 'utf8').matchAll(IMPORTED)) {
      const options = { from: pathToFileURL(from), try: true, extensions: ['.ts', '.js'], suffixes: ['', '/index'] };
      const found = [specifier!, specifier!.replace(/js$/, 'ts')]
        .map((each) => exsolve().resolveModulePath(each, options))
        .find(Boolean);
      const path = found && existsSync(found) ? realpathSync(found) : undefined;
      if (path && !chains.has(path)) chains.set(path, [...chain, path]);
    }
  }
  return undefined;
}

function isRunning(module: string): Promise<boolean> {
  const finished = importFile(module).then(
    () => false,
    () => false,
  );
  return Promise.race([finished, sleep(PATIENCE_MILLISECONDS, true)]);
}
