import type { OutcomeDescription } from '@vernal/core';
import { type Explanation, Explanations, type Reference } from '../explain/explanations.js';
import { allNames, findCandidates } from '../explain/find.js';
import { inspectPlan } from '../inspect/inspect.js';
import { type Command, JSON_OPTION } from '../terminal/arguments.js';
import { describeProblems, Failure, suggest } from '../terminal/failure.js';
import { bold, dim, green, oneLine, print, printJson, red, section, signed } from '../terminal/output.js';
import { describeProperty } from './config.js';

export const why: Command = {
  name: 'why',
  operands: ['ENTRY', 'NAME'],
  summary: 'Explains why a bean, type or auto-configuration is there, or is not.',
  options: JSON_OPTION,
  async run(call) {
    const [entry, name] = call.operands as [string, string];
    const { plan } = await inspectPlan(call);
    const explanations = new Explanations(plan);
    const candidates = findCandidates(plan, name).map((position) => explanations.of(position));
    const property = plan.properties.find(({ key }) => key === name);
    const names = new Set([name, ...candidates.flatMap(({ label, types }) => [label, ...types.slice(0, 1)])]);
    const problems = plan.problems.filter(({ description }) =>
      description.split(/[^\w$#.-]+|\.(?!\w)/).some((word) => names.has(word)),
    );
    if (candidates.length + problems.length === 0 && !property)
      throw new Failure(
        `No bean, type, auto-configuration or property is called ${name}.${suggest(name, allNames(plan))}`,
      );

    if (call.options.has('json')) return printJson({ name, candidates, property, problems });
    const others = plan.problems.length - problems.length;
    const parts = [
      ...candidates.map(describe),
      property && describeProperty(property),
      problems.length > 0 && describeProblems(problems),
      others > 0 && dim(`The application has problems elsewhere. See vernal check ${entry}.`),
    ];
    print(parts.filter(Boolean).join('\n\n'));
  },
};

function mention({ name, label, place }: Reference): string {
  const source = [label.toLowerCase() === name.toLowerCase() ? undefined : label, place].filter(Boolean).join(', ');
  return oneLine(`${label.toLowerCase() === name.toLowerCase() ? label : name}${source && ` (${source})`}`);
}

function describe(explanation: Explanation): string {
  const { isPresent, kind, types, scope, traits, chain, changes } = explanation;
  const facts = [kind === 'method' ? 'bean method' : kind, scope, ...traits, ...types.map((type) => `type ${type}`)];
  const conditions = chain.flatMap(({ label, outcomes }) => [label, ...outcomes.flatMap(describeOutcome)]);
  const lines = [
    `${bold(mention(explanation))} is ${isPresent ? green('present') : red('absent')}.`,
    dim(facts.join(', ')),
    ...(chain.length === 0 && isPresent ? ['No condition guards it.'] : section('Conditions', conditions)),
    ...section('Stepped aside for', explanation.steppedAsideFor.map(mention)),
    ...section('Takes the place of', explanation.replaces.map(mention)),
    ...section(
      'Defines',
      explanation.defines.map((each) => signed(each.isPresent, each.name)),
    ),
    ...section('Uses', explanation.uses.map(mention)),
    ...section('Used by', explanation.usedBy.map(mention)),
    ...section(isPresent ? 'To remove it' : 'To get it', changes.map(oneLine)),
  ];
  return lines.join('\n').replaceAll('\n', '\n  ');
}

function describeOutcome({ match, message, properties }: OutcomeDescription): string[] {
  const unsaid = properties.flatMap(({ key, value, origin, hint }) => {
    if (origin === undefined) return hint ?? [];
    return message.includes(key) && message.includes(origin) ? [] : `${key} = ${value} (${origin})`;
  });
  return [`  ${signed(match, message)}`, ...unsaid.map((line) => `    ${dim(oneLine(line))}`)];
}
