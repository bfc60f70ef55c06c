// A module that awaits the start at its top level has not finished running. If a scanned file imports it, each waits
// for the other for ever. Node reports nothing, so a slow import is looked into.
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { whenIdle } from '../problems/endless.js';
import { VernalError } from '../problems/problem.js';
import { callSitesAbove, fileOf, toPath } from '../resources/caller.js';
import { code } from '../resources/code.js';
import { resolveFile } from '../resources/resolve.js';
import { tokensOf } from '../resources/source-text.js';

const PATIENCE_MILLISECONDS = 250;

/** A test runner with a module loader of its own must load Vernal too, or scans go past it. */
export const ONE_LOADER =
  'Let one loader import the whole application. Under Vitest, set test.server.deps.inline to [/@vernal/].';

/** The files that scans are importing now, each with the function that gives up on it. */
const importing = new Map<string, () => void>();
const abandoned = new Set<string>();

/**
 * Whether `callee` is called by a file that a scan is importing. That scan then goes on without the file. It is for a
 * main file whose text does not show that it starts the application.
 */
export function isCalledByScan(callee: Function): boolean {
  const files = importing.size > 0 ? callSitesAbove(callee, 50).map((site) => toPath(fileOf(site) ?? '')) : [];
  const file = files.find((each) => importing.has(each));
  if (file) importing.get(file)!();
  return file !== undefined;
}

export function importScanned(
  file: string,
  entries: readonly string[],
  short: (path: string) => string,
): Promise<Record<string, unknown>> {
  let stopWatching: (() => void) | undefined;
  let timer: NodeJS.Timeout | undefined;
  return new Promise<Record<string, unknown>>((resolve, reject) => {
    if (abandoned.has(file)) return resolve({});
    const refuse = (chain?: string[]): void =>
      reject(
        new VernalError({
          description: `The scanned file ${short(file)} imports ${chain ? short(chain.at(-1)!) : 'a module'}, which is itself waiting for the application to start.`,
          details: chain && chain.length > 2 ? [`Imported through: ${chain.map(short).join(' → ')}`] : undefined,
          action: 'Move what it needs out of the file that calls bootstrap(), into a file of its own.',
        }),
      );
    timer = setTimeout(() => {
      // When the imports cannot be followed, an event loop that runs dry tells the same.
      stopWatching = whenIdle(refuse);
      const chain = chainTo(file, entries);
      if (chain) void isRunning(chain.at(-1)!).then((running) => running && refuse(chain));
    }, PATIENCE_MILLISECONDS);
    importing.set(file, () => (abandoned.add(file), resolve({})));
    code.importFile(file).then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    stopWatching?.();
    importing.delete(file);
  });
}

/** The static imports that lead from `file` to one of the entries. */
function chainTo(file: string, entries: readonly string[]): string[] | undefined {
  const chains = new Map([[file, [file]]]);
  for (const [from, chain] of chains) {
    if (entries.includes(from)) return chain;
    const tokens = tokensOf(code.read(from) ?? '');
    let isOfTypes = false;
    for (const [at, token] of tokens.entries()) {
      if (token === 'import' || token === 'export') isOfTypes = tokens[at + 1] === 'type';
      if (isOfTypes || !/^'[.#]/.test(token) || !/^(from|import)$/.test(tokens[at - 1] ?? '')) continue;
      const specifier = token.slice(1, -1);
      const path = [specifier, specifier.replace(/js$/, 'ts'), `${specifier}.ts`]
        .map((each) => resolveFile(each, dirname(from)))
        .find(Boolean);
      if (path && !chains.has(path)) chains.set(path, [...chain, path]);
    }
  }
  return undefined;
}

function isRunning(module: string): Promise<boolean> {
  const finished = code.importFile(module).then(
    () => false,
    () => false,
  );
  return Promise.race([finished, sleep(PATIENCE_MILLISECONDS, true)]);
}
