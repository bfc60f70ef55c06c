// An editor's save, or a checkout, is several changes.
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { entryPathOf } from '../inspect/entry.js';
import { argumentsOf } from '../inspect/inspect.js';
import type { Call } from '../terminal/arguments.js';
import { dim, print } from '../terminal/output.js';
import { AppProcess } from './app-process.js';
import { checkTypes, refreshSchema } from './chores.js';
import { watchProject } from './watch.js';

const SETTLE_MILLISECONDS = 30;
// The work beside the application waits this long, so as not to slow its start.
const HEAD_START_MILLISECONDS = 500;

export async function develop(call: Call): Promise<void> {
  const entry = entryPathOf(call.operands[0]!);
  const root = rootOf(entry);
  const prepare = (): AppProcess => new AppProcess(entry, argumentsOf(call));
  let running: AppProcess | undefined;
  let standby: AppProcess | undefined;
  let chores = new AbortController();
  let [turn, isOver, timer] = [Promise.resolve(), false, undefined as NodeJS.Timeout | undefined];

  const restart = async (): Promise<void> => {
    chores.abort();
    const next = standby?.isAlive ? standby : prepare();
    standby = undefined;
    await running?.stop();
    running = next;
    if (isOver) return;
    next.start((how) => print(dim(`The application ended ${how}. Waiting for a change.`)));
    const { signal } = (chores = new AbortController());
    const timeout = setTimeout(() => {
      standby = prepare();
      void checkTypes(root, signal).then(() => refreshSchema(call, root, signal));
    }, HEAD_START_MILLISECONDS);
    signal.addEventListener('abort', () => clearTimeout(timeout));
  };
  const stopWatching = watchProject(root, entry, (file) => {
    // The waiting process has loaded the libraries as they were.
    if (/(package|lock|tsconfig.*)\.(json|yaml)$/.test(file)) void standby?.stop();
    clearTimeout(timer);
    timer = setTimeout(() => {
      print(dim(`${relative(root, file)} has changed.`));
      turn = turn.then(restart);
    }, SETTLE_MILLISECONDS);
  });
  turn = restart();

  await new Promise((end) => ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((signal) => process.on(signal, end)));
  isOver = true;
  stopWatching();
  clearTimeout(timer);
  await turn;
  chores.abort();
  await Promise.all([running?.stop(), standby?.stop()]);
}

function rootOf(entry: string): string {
  for (let folder = dirname(entry); dirname(folder) !== folder; folder = dirname(folder))
    if (existsSync(join(folder, 'package.json'))) return folder;
  return dirname(entry);
}
