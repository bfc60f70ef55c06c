import type { ConditionMessage } from '@vernal/core';
import { inspectPlan } from '../inspect/inspect.js';
import { type Command, JSON_OPTION } from '../terminal/arguments.js';
import { dim, print, printJson, section, signed } from '../terminal/output.js';

export const conditions: Command = {
  name: 'conditions',
  operands: ['ENTRY'],
  summary: 'Shows which conditions held and which did not.',
  options: JSON_OPTION,
  async run(call) {
    const report = (await inspectPlan(call)).plan.conditions;
    if (call.options.has('json')) return printJson(report);
    const lines = (match: boolean, messages: ConditionMessage[]): string[] =>
      messages.map(({ condition, message }) => `  ${signed(match, message)} ${dim(`(${condition})`)}`);
    const positive = Object.entries(report.positiveMatches).flatMap(([label, held]) => [label, ...lines(true, held)]);
    const negative = Object.entries(report.negativeMatches).flatMap(([label, { notMatched, matched }]) => [
      label,
      ...lines(false, notMatched),
      ...lines(true, matched),
    ]);
    print(
      [
        ...section('Positive matches', positive),
        ...section('Negative matches', negative),
        ...section('Exclusions', report.exclusions),
        ...section('Unconditional classes', report.unconditionalClasses),
      ].join('\n\n'),
    );
  },
};
