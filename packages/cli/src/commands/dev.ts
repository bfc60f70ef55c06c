import type { Command } from '../terminal/arguments.js';

export const dev: Command = {
  name: 'dev',
  operands: ['ENTRY'],
  summary: 'Runs the TypeScript sources, and starts again on each change. Type errors hold up nothing.',
  options: {},
  run: async (call) => (await import('../dev/dev.js')).develop(call),
};
