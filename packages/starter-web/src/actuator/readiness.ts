import { Lifecycle } from '@vernal/core';

/** On once the application's own runners are done, and off as the first step of a shutdown. */
export class Readiness extends Lifecycle {
  override readonly phase = Number.MAX_SAFE_INTEGER;
  state: 'starting' | 'ready' | 'stopping' = 'starting';

  start(): void {}

  run(): void {
    this.state = 'ready';
  }

  stop(): void {
    this.state = 'stopping';
  }
}
