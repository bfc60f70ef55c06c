import { distance } from 'fastest-levenshtein';
import { parseArgs } from 'node:util';
import { suggest, UsageError } from './failure.js';
import { columns } from './output.js';

interface Option {
  /** What its value is called. Absent for a flag. */
  readonly value?: string;
  readonly help: string;
  /** Its values are joined by commas where it is repeated. */
  readonly isList?: boolean;
}

export interface Command {
  readonly name: string;
  readonly operands: readonly string[];
  readonly summary: string;
  readonly options: Readonly<Record<string, Option>>;
  /** Gives the exit status, if it is not 0. */
  run(call: Call): Promise<number | void>;
}

export interface Call {
  readonly operands: readonly string[];
  /** A flag that is set has the empty text. */
  readonly options: ReadonlyMap<string, string>;
  readonly profiles: readonly string[];
  /** The `--key=value` arguments that are meant for the application. */
  readonly properties: readonly string[];
}

export const JSON_OPTION = { json: { help: 'Prints JSON.' } };

/** The options of every command that takes an ENTRY. */
const ENTRY_OPTIONS: Command['options'] = {
  profile: { value: 'NAME', help: 'Activates a profile. Repeat it, or write a,b.' },
  timeout: { value: 'SECONDS', help: 'How long ENTRY may take to call bootstrap(). The default is 10.' },
};

const hasEntry = ({ operands }: Command): boolean => operands[0] === 'ENTRY';
const optionsOf = (command: Command): Command['options'] => ({
  ...command.options,
  ...(hasEntry(command) && ENTRY_OPTIONS),
});

export function synopsisOf({ name, operands }: Command): string {
  return ['vernal', name, ...operands].join(' ');
}

export function helpOf(command: Command): string {
  const rows = Object.entries(optionsOf(command)).map(
    ([name, { value = '', help }]) => [`  --${name} ${value}`, help] as const,
  );
  if (hasEntry(command)) rows.push(['  --key=value ', 'Sets a property, as on the command line of the application.']);
  return `Usage: ${synopsisOf(command)} [options]\n\n${command.summary}\n\n${columns(rows)}`;
}

export function readArguments(command: Command, args: string[]): Call {
  const known = new Map(Object.entries(optionsOf(command)));
  const types = [...known].map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }] as const);
  const { tokens, positionals } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });
  const refuse = (what: string): never => {
    throw new UsageError(`${what}\n\n${helpOf(command)}`);
  };

  const call = {
    operands: positionals,
    options: new Map<string, string>(),
    profiles: [] as string[],
    properties: [] as string[],
  };
  const flags = [...known.keys()].map((name) => `--${name}`);
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value = '' } = token;
    const option = known.get(name);
    if (option === undefined) {
      // `--profiles=prod` would otherwise pass for a property, and the wrong profile would be checked.
      const isSlip = flags.some((flag) => distance(flag, rawName) <= 1);
      if (!token.inlineValue || !hasEntry(command) || isSlip)
        refuse(`There is no option ${rawName}.${suggest(rawName, flags)}`);
      call.properties.push(`${rawName}=${value}`);
    } else if (option.value && (value === '' || value.startsWith('--'))) refuse(`${rawName} needs a ${option.value}.`);
    else if (!option.value && token.inlineValue) refuse(`${rawName} takes no value.`);
    else if (name === 'profile') call.profiles.push(value);
    else call.options.set(name, option.isList && call.options.has(name) ? `${call.options.get(name)},${value}` : value);
  }
  if (positionals.length !== command.operands.length)
    refuse(`vernal ${command.name} takes ${command.operands.join(' ')}.`);
  return call;
}
