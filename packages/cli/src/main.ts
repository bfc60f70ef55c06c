import { readFileSync } from 'node:fs';
import { build } from './commands/build.js';
import { check } from './commands/check.js';
import { conditions } from './commands/conditions.js';
import { config } from './commands/config.js';
import { dev } from './commands/dev.js';
import { diff } from './commands/diff.js';
import { create } from './commands/new.js';
import { report } from './commands/report.js';
import { routes } from './commands/routes.js';
import { schema } from './commands/schema.js';
import { why } from './commands/why.js';
import { type Command, helpOf, readArguments, synopsisOf } from './terminal/arguments.js';
import { Failure, suggest, UsageError } from './terminal/failure.js';
import { columns, print } from './terminal/output.js';

const COMMANDS: readonly Command[] = [check, why, conditions, config, routes, diff, schema, report, dev, build, create];

const HELP = `Makes, runs and packs a Vernal application, and explains it without running it.

${columns(COMMANDS.map((command) => [`  ${synopsisOf(command)}`, command.summary]))}

ENTRY is the application's main file, such as src/main.ts or dist/main.js. Add --help to a command for its options.`;

async function run([name, ...rest]: string[]): Promise<number | void> {
  if (name === undefined) throw new UsageError(HELP);
  if (['help', '--help', '-h'].includes(name)) return rest[0] ? run([rest[0], '--help']) : print(HELP);
  if (name === '--version' || name === '-v')
    return print(JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version);

  const command = COMMANDS.find((each) => each.name === name);
  const names = COMMANDS.map((each) => each.name);
  if (!command) throw new UsageError(`There is no command ${name}.${suggest(name, names)} See vernal --help.`);
  if (rest.includes('--help') || rest.includes('-h')) return print(helpOf(command));
  return command.run(readArguments(command, rest));
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());
try {
  process.exitCode = (await run(process.argv.slice(2))) ?? 0;
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  console.error(error.message);
  process.exitCode = error.status;
}
