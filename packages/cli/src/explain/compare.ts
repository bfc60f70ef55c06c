import type { PlanDescription, PropertyDescription } from '@vernal/core';
import { Explanations } from './explanations.js';

export interface BeanChange {
  readonly name: string;
  readonly label: string;
  readonly isAdded: boolean;
  /** Why the other side lacks it. */
  readonly reason: string | undefined;
}

type Side = Pick<PropertyDescription, 'value' | 'origin'>;

export interface PropertyChange {
  readonly key: string;
  readonly from: Side | undefined;
  readonly to: Side | undefined;
}

/** A row of a section that core or a starter adds to the plan. */
export interface RowChange {
  readonly title: string;
  readonly row: Readonly<Record<string, string>>;
  readonly isAdded: boolean;
}

export function compare(
  from: PlanDescription,
  to: PlanDescription,
): { beans: BeanChange[]; properties: PropertyChange[]; rows: RowChange[] } {
  return {
    beans: [...onlyIn(from, to, false), ...onlyIn(to, from, true)],
    properties: changedProperties(from, to),
    rows: [...rowsOnlyIn(from, to, false), ...rowsOnlyIn(to, from, true)],
  };
}

function rowsOnlyIn(plan: PlanDescription, other: PlanDescription, isAdded: boolean): RowChange[] {
  const rowsOf = ({ sections = [] }: Partial<PlanDescription>): RowChange[] =>
    sections.flatMap(({ title, rows }) => rows.map((row) => ({ title, row, isAdded })));
  // A column that ends in `(now)` depends on the clock, and not on the profile.
  const idOf = ({ title, row }: RowChange): string =>
    JSON.stringify([title, Object.entries(row).filter(([column]) => !column.endsWith('(now)'))]);
  const others = new Set(rowsOf(other).map(idOf));
  return rowsOf(plan).filter((each) => !others.has(idOf(each)));
}

function onlyIn(plan: PlanDescription, other: PlanDescription, isAdded: boolean): BeanChange[] {
  const idOf = ({ label, place }: PlanDescription['candidates'][number]): string => `${label} ${place}`;
  const positions = new Map(other.candidates.map((each, position) => [idOf(each), position]));
  const explanations = new Explanations(other);
  return plan.candidates.flatMap((bean) => {
    const position = positions.get(idOf(bean));
    const twin = position === undefined ? undefined : explanations.of(position);
    if (!bean.isPresent || twin?.isPresent) return [];
    const reason = twin?.chain.flatMap(({ outcomes }) => outcomes).find(({ match }) => !match)?.message;
    return { name: bean.name, label: bean.label, isAdded, reason };
  });
}

function changedProperties(...plans: [PlanDescription, PlanDescription]): PropertyChange[] {
  const [from, to] = plans.map(
    ({ properties }) => new Map(properties.map((each) => [each.key.toLowerCase().replace(/[-_]/g, ''), each])),
  );
  const sideOf = (property: PropertyDescription | undefined): Side | undefined =>
    property && { value: property.value, origin: property.origin };
  return [...new Set([...from!.keys(), ...to!.keys()])].sort().flatMap((key) => {
    const [before, after] = [from!.get(key), to!.get(key)];
    // Two secrets look alike once masked, so for them another origin counts as a difference.
    const isSame =
      before?.value === after?.value && (!before!.value.includes('******') || before!.origin === after!.origin);
    return isSame || /^vernal\.(profiles\.active|config\.activate\.)/.test(key)
      ? []
      : { key: (before ?? after)!.key, from: sideOf(before), to: sideOf(after) };
  });
}
