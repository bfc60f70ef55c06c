import { inspectPlan } from '../inspect/inspect.js';
import { reportPage } from '../report/page.js';
import type { Command } from '../terminal/arguments.js';
import { save } from '../terminal/output.js';

export const report: Command = {
  name: 'report',
  operands: ['ENTRY'],
  summary: 'Writes one HTML page with the graph of beans, the conditions and the properties.',
  options: { out: { value: 'FILE', help: 'The file to write. The default is vernal-report.html.' } },
  async run(call) {
    save(call.options.get('out') ?? 'vernal-report.html', reportPage(await inspectPlan(call)));
  },
};
