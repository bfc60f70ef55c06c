// Loaded into the application's process ahead of its main file. bootstrap() finds the inspector, plans, and ends here.
import type { Inspection } from '@vernal/autoconfigure';
import type { Message, Request } from './inspect.js';

const given = process.env.NODE_VERNAL_INSPECTION;
delete process.env.NODE_VERNAL_INSPECTION;

// A worker or child of the application inherits this file, but not the request.
if (given !== undefined && process.send) {
  const send = (message: Message, then = (): void => {}): boolean => process.send!(message, then);
  const inspector = {
    ...(JSON.parse(given) as Request),
    receive: (inspection: Inspection) => new Promise<never>(() => send({ vernal: inspection }, () => process.exit(0))),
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
