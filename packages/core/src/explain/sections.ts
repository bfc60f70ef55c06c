import type { PlanSectionFunction, PlanView } from '../extensions/plan-view.js';
import { maskProblem, type Problem, problemsOf } from '../problems/problem.js';
import { nameOf } from '../tokens/token.js';
import type { Wired } from '../wire/wire.js';

/** A table that core or a starter adds to the description of a plan. */
export interface SectionDescription {
  readonly title: string;
  readonly rows: readonly Readonly<Record<string, string>>[];
}

/** Sections of one title are joined, and empty ones left out. */
export function sectionsOf(
  { catalog, listeners }: Wired,
  view: PlanView,
): { sections: SectionDescription[]; problems: Problem[] } {
  const { environment } = view;
  const tables = new Map<string, SectionDescription['rows']>();
  const problems: Problem[] = [];
  const add = (title: string, rows: ReturnType<PlanSectionFunction>): void => {
    const texts = rows.map((row) =>
      Object.fromEntries(Object.entries(row).map(([column, cell]) => [column, environment.mask(String(cell ?? ''))])),
    );
    if (texts.length > 0) tables.set(title, [...(tables.get(title) ?? []), ...texts]);
  };
  add(
    'Listeners',
    listeners.map(({ bean, member, events }) => ({
      Event: events.map(nameOf).join(', '),
      Listener: view.describeBean(bean, member.key),
    })),
  );
  for (const bean of catalog.beans)
    for (const { title, rows } of bean.declaration.sections ?? []) {
      try {
        add(title, rows(view));
      } catch (error) {
        const description = `The section ${title} of ${view.describeBean(bean)} failed`;
        problems.push(
          ...problemsOf(error, (message) => ({
            description: `${description}: ${message}`,
            action: 'Let it return a list of rows.',
          })),
        );
      }
    }
  return {
    sections: Array.from(tables, ([title, rows]) => ({ title, rows })),
    problems: problems.map((each) => maskProblem(each, environment)),
  };
}
