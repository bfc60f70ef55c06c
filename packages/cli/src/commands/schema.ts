import { inspectPlan } from '../inspect/inspect.js';
import { editorSchema } from '../schema/editor-schema.js';
import { settingsTree } from '../schema/settings.js';
import { markdownTable } from '../schema/table.js';
import type { Command } from '../terminal/arguments.js';
import { print, save } from '../terminal/output.js';

export const schema: Command = {
  name: 'schema',
  operands: ['ENTRY'],
  summary: 'Prints a JSON Schema for application.yaml, so that editors complete its keys.',
  options: {
    out: { value: 'FILE', help: 'Writes it to a file.' },
    markdown: { help: 'Gives a table of the properties instead.' },
    json: { help: 'Prints JSON, as it does by default.' },
  },
  async run(call) {
    const { survey, problems } = await inspectPlan(call, { wantsSurvey: true });
    const { schemas, unread } = survey!;
    if (problems.length > 0)
      console.error(
        `Warning: as it is configured here, the application cannot start. See vernal check ${call.operands[0]}.`,
      );
    for (const name of unread) console.error(`Warning: ${name} cannot be imported, so its properties are left out.`);
    const tree = settingsTree(schemas);
    const text = call.options.has('markdown') ? markdownTable(tree) : JSON.stringify(editorSchema(tree), null, 2);
    const file = call.options.get('out');
    return file ? save(file, `${text}\n`) : print(text);
  },
};
