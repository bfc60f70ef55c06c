import { type BeanChange, compare, type PropertyChange } from '../explain/compare.js';
import { inspectPlan } from '../inspect/inspect.js';
import { type Command, JSON_OPTION } from '../terminal/arguments.js';
import { warnOfUnmentioned } from '../terminal/failure.js';
import { oneLine, print, printJson, section, signed } from '../terminal/output.js';

export const diff: Command = {
  name: 'diff',
  operands: ['ENTRY', 'PROFILE', 'PROFILE'],
  summary: 'Shows the beans, properties and routes that differ between two profiles; `default` stands for none.',
  options: JSON_OPTION,
  async run(call) {
    const [from, to] = call.operands.slice(1) as [string, string];
    const under = (profile: string): ReturnType<typeof inspectPlan> =>
      inspectPlan(call, {
        profiles: [...call.profiles, ...(profile === 'default' ? [] : [profile])],
        wantsSurvey: true,
      });
    const [before, after] = await Promise.all([under(from), under(to)]);
    warnOfUnmentioned([from, to], [...before.survey!.profiles, ...after.survey!.profiles]);

    const { beans, properties, rows } = compare(before.plan, after.plan);
    if (call.options.has('json')) return printJson({ from, to, beans, properties, rows });
    const describeBean = ({ name, label, isAdded, reason }: BeanChange): string =>
      `${signed(isAdded, `${name} (${label})`)}${reason ? `\n      absent under ${isAdded ? from : to}: ${oneLine(reason)}` : ''}`;
    const describeProperty = ({ key, ...sides }: PropertyChange): string[] =>
      [sides.from, sides.to].flatMap((side, index) =>
        side ? signed(index === 1, `${key} = ${side.value} (${side.origin})`) : [],
      );
    const sections = [
      ...section('Beans', beans.map(describeBean)),
      ...section('Properties', properties.flatMap(describeProperty)),
      ...[...new Set(rows.map(({ title }) => title))].flatMap((title) =>
        section(
          title,
          rows
            .filter((each) => each.title === title)
            .map(({ isAdded, row }) => signed(isAdded, oneLine(Object.values(row).join('  ')))),
        ),
      ),
    ];
    print(
      sections.length > 0
        ? [`From ${from} (-) to ${to} (+)`, ...sections].join('\n\n')
        : `${from} and ${to} do not differ.`,
    );
  },
};
