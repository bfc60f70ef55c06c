import { type ChildProcess, spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { TYPESCRIPT_FLAGS } from '../inspect/entry.js';

const PATIENCE_MILLISECONDS = 10_000;
const STANDBY = fileURLToPath(new URL('standby.js', import.meta.url));

/** A process that loads the libraries at once, and the application when it is told to. */
export class AppProcess {
  isAlive = true;
  readonly #child: ChildProcess;
  readonly #ended: Promise<unknown>;
  #onEnd: ((how: string) => void) | undefined;

  constructor(entry: string, args: readonly string[]) {
    this.#child = spawn(process.execPath, [...TYPESCRIPT_FLAGS, STANDBY, entry, ...args], {
      stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    });
    this.#ended = new Promise((done) => this.#child.on('exit', done).on('error', done));
    this.#child.on('exit', (status, signal) => {
      this.isAlive = false;
      this.#onEnd?.(signal ? `by ${signal}` : `with status ${status}`);
    });
  }

  /** `onEnd` hears of an end that nobody asked for. */
  start(onEnd: (how: string) => void): void {
    this.#onEnd = onEnd;
    this.#child.send('start', () => undefined);
  }

  async stop(): Promise<void> {
    this.#onEnd = undefined;
    this.isAlive = false;
    this.#child.kill('SIGTERM');
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), PATIENCE_MILLISECONDS);
    await this.#ended;
    clearTimeout(timer);
  }
}
