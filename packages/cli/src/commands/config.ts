import type { PropertyDescription } from '@vernal/core';
import { inspectPlan } from '../inspect/inspect.js';
import { type Command, JSON_OPTION } from '../terminal/arguments.js';
import { bold, dim, oneLine, print, printJson } from '../terminal/output.js';

export const config: Command = {
  name: 'config',
  operands: ['ENTRY'],
  summary: 'Lists each effective property, with its origin and what it overrode.',
  options: JSON_OPTION,
  async run(call) {
    const { profiles, properties } = (await inspectPlan(call)).plan;
    if (call.options.has('json')) return printJson({ profiles, properties });
    const listed = properties.length > 0 ? properties.map(describeProperty) : ['No property is set.'];
    print([`Active profiles: ${profiles.join(', ') || 'none'}\n`, ...listed].join('\n'));
  },
};

export function describeProperty({ key, value, origin, overrides }: PropertyDescription): string {
  const hidden = overrides.map((each) => dim(`  overrides ${oneLine(each.value)} (${each.origin})`));
  return [`${bold(oneLine(key))} = ${oneLine(value)} ${dim(`(${origin})`)}`, ...hidden].join('\n');
}
