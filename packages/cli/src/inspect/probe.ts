// Loaded into the application's process ahead of its main file. bootstrap() finds the inspector, plans, and ends here.
import type { Inspection } from '@vernal/autoconfigure';
import type { Message, Request } from './inspect.js';
import { record } from './recorder.js';

const given = process.env.NODE_VERNAL_INSPECTION;
delete process.env.NODE_VERNAL_INSPECTION;

// A worker or child of the application inherits this file, but not the request.
if (given !== undefined && process.send) {
  const send = (message: Message, then = (): void => {}): boolean => process.send!(message, then);
  const request = JSON.parse(given) as Request;
  const recording = request.records ? record() : undefined;
  const inspector = {
    ...request,
    receive(inspection: Inspection): Promise<never> {
      if (request.warmsCache) Reflect.get(globalThis, Symbol.for('vernal.cache'))();
      return new Promise(() => send({ vernal: { ...inspection, recording } }, () => process.exit(0)));
    },
  };
  Object.defineProperty(globalThis, Symbol.for('vernal.inspector'), {
    get() {
      send({ vernal: 'called' });
      return inspector;
    },
  });
  process.on('disconnect', () => process.exit(1));
  process.channel?.unref();
}
