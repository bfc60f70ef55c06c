import { inspectPlan } from '../inspect/inspect.js';
import { type Command, JSON_OPTION } from '../terminal/arguments.js';
import { bold, oneLine, print, printJson } from '../terminal/output.js';

export const routes: Command = {
  name: 'routes',
  operands: ['ENTRY'],
  summary: 'Lists each route with its handler, and with the security starter who may call it.',
  options: JSON_OPTION,
  async run(call) {
    const { plan, problems } = await inspectPlan(call);
    if (problems.length > 0)
      console.error(
        `Warning: as it is configured here, the application cannot start. See vernal check ${call.operands[0]}.`,
      );
    const tables = (plan.sections ?? []).filter(({ title }) => /routes$/i.test(title));
    if (call.options.has('json'))
      return printJson(
        Object.fromEntries([['routes', []], ...tables.map(({ title, rows }) => [keyOf(title), rows.map(asData)])]),
      );
    print(tables.map(({ rows }) => table(rows)).join('\n\n') || 'The application has no routes.');
  },
};

const keyOf = (title: string): string =>
  title.toLowerCase().replace(/ (\w)/g, (_, letter: string) => letter.toUpperCase());

function asData({ Handler, ...row }: Readonly<Record<string, string>>): object {
  const [, handler = Handler, file, line] = /^(.*?) \((.*):(\d+)\)$/.exec(Handler ?? '') ?? [];
  return {
    ...Object.fromEntries(Object.entries(row).map(([column, cell]) => [keyOf(column), cell])),
    handler,
    file,
    line: line && Number(line),
  };
}

function table(rows: readonly Readonly<Record<string, string>>[]): string {
  const names = Object.keys(rows[0]!);
  const lines = [names, ...rows.map((row) => names.map((name) => oneLine(row[name] ?? '')))];
  const widths = names.map((_, at) => lines.reduce((most, cells) => Math.max(most, cells[at]!.length), 0));
  const [heading, ...rest] = lines.map((cells) =>
    cells
      .map((cell, at) => cell.padEnd(widths[at]!))
      .join('  ')
      .trimEnd(),
  );
  return [bold(heading!), ...rest].join('\n');
}
