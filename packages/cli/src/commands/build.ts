import type { Command } from '../terminal/arguments.js';

export const build: Command = {
  name: 'build',
  operands: ['ENTRY'],
  summary: 'Checks the application, and packs it into a folder that runs with node DIR/main.js.',
  options: {
    out: { value: 'DIR', help: 'The folder to make. The default is build.' },
    include: { value: 'PATH', help: 'Also copies this file or folder. Repeat it, or write a,b.', isList: true },
    external: {
      value: 'NAME',
      help: 'Copies this package instead of bundling it. Repeat it, or write a,b.',
      isList: true,
    },
  },
  run: async (call) => (await import('../build/build.js')).buildFolder(call),
};
