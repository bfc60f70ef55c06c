import type { Inspection } from '@vernal/autoconfigure';
import { inspect } from '../inspect/inspect.js';
import { type Command, JSON_OPTION } from '../terminal/arguments.js';
import { describeProblems, warnOfUnmentioned } from '../terminal/failure.js';
import { green, print, printJson, red } from '../terminal/output.js';

export const check: Command = {
  name: 'check',
  operands: ['ENTRY'],
  summary: 'Lists every wiring and configuration problem, with status 1 if there is one.',
  options: { 'all-profiles': { help: 'Also tries each profile that the application mentions.' }, ...JSON_OPTION },
  async run(call) {
    const triesAll = call.options.has('all-profiles');
    const first = await inspect(call, { wantsSurvey: triesAll || call.profiles.length > 0 });
    if (first.survey) warnOfUnmentioned(call.profiles, first.survey.profiles);
    const runs = [resultOf(first, call.profiles)];
    for (const profile of (triesAll && first.survey?.profiles) || []) {
      const profiles = [...new Set([...call.profiles, profile])];
      runs.push(resultOf(await inspect(call, { profiles }), profiles));
    }
    const ok = runs.every(({ problems }) => problems.length === 0);
    if (call.options.has('json')) printJson({ ok, runs });
    else print(runs.map((run, index) => describe(run, index === 0 ? [] : runs[0]!.warnings)).join('\n\n'));
    return ok ? 0 : 1;
  },
};

interface Result extends Pick<Inspection, 'problems' | 'warnings'> {
  readonly profiles: readonly string[];
  readonly beans: number | undefined;
}

function resultOf({ plan, problems, warnings }: Inspection, profiles: readonly string[]): Result {
  const beans = plan?.candidates.filter(({ isPresent }) => isPresent).length;
  return { profiles: plan?.profiles ?? profiles, beans, problems, warnings };
}

function describe({ profiles, beans, problems, warnings }: Result, said: readonly string[]): string {
  const subject = profiles.length > 0 ? `With the profile ${profiles.join(', ')}, the application` : 'The application';
  const verdict =
    problems.length > 0
      ? describeProblems(problems, subject).replace(/.*/, (heading) => red(heading))
      : green(`${subject} has ${beans} beans and no problems.`);
  return [...warnings.filter((each) => !said.includes(each)).map((each) => `Warning: ${each}`), verdict].join('\n');
}
