import type { Candidate } from '../candidates/candidate.js';
import type { Environment } from '../config/environment.js';
import { BeanPostProcessor } from '../extensions/lifecycle.js';
import { NONE } from '../metadata/declaration.js';
import type { Registered } from '../register/decision.js';
import { Catalog } from './catalog.js';
import { type Listener, listenersOf } from './listeners.js';
import { hardNeeds, needsAndCalls, sortBeans } from './order.js';
import { inOrder, type WiredBean } from './wired-bean.js';
import { type Fault, Wirer } from './wirer.js';

/** What the beans are wired into. */
export interface Surroundings {
  readonly environment: Environment;
  readonly parentCatalog: Catalog | undefined;
  /** What can be injected without being a bean, by its token. */
  readonly builtIns: ReadonlyMap<unknown, unknown>;
}

export interface Wired {
  readonly catalog: Catalog;
  /** The beans that are not plain classes, in turn order. */
  readonly notable: readonly WiredBean[];
  /** Post-processors, in the order that they apply. */
  readonly processors: readonly WiredBean[];
  /** Each bean after what it needs. The start creates the singletons among them. */
  readonly creationOrder: readonly WiredBean[];
  /** In the order that they are called. */
  readonly listeners: readonly Listener[];
  /** Pairs of beans that state one name. */
  readonly clashes: readonly { readonly name: string; readonly candidates: readonly Candidate[] }[];
  readonly cycles: readonly (readonly WiredBean[])[];
  readonly faults: readonly Fault[];
}

/** Settles which beans and values go where, and in which order the beans are created. */
export function wire({ accepted }: Registered, surroundings: Surroundings): Wired {
  const { reserved, clashes } = statedNames(accepted);
  const catalog = new Catalog(surroundings.parentCatalog);
  accepted.forEach((candidate) => catalog.add(candidate, reserved));
  const wirer = new Wirer(catalog, surroundings);
  const { beans } = catalog;
  const notable: WiredBean[] = [];
  // Properties classes join the list while it is being walked.
  for (let turn = 0; turn < beans.length; turn++) {
    const bean = beans[turn]!;
    bean.wiring = wirer.wire(bean);
    if (!bean.candidate.isPlain) notable.push(bean);
  }
  catalog.isComplete = true;
  return {
    catalog,
    notable,
    ...order(catalog, notable),
    listeners: listenersOf(notable, wirer.faults),
    clashes,
    faults: wirer.faults,
  };
}

function statedNames(accepted: readonly Candidate[]): { reserved: Map<string, Candidate>; clashes: Wired['clashes'] } {
  const reserved = new Map<string, Candidate>();
  const clashes: Wired['clashes'][number][] = [];
  const reserve = (name: string, candidate: Candidate): void => {
    const first = reserved.get(name) ?? reserved.set(name, candidate).get(name)!;
    if (first !== candidate) clashes.push({ name, candidates: [first, candidate] });
  };
  for (const candidate of accepted.filter(({ isPlain }) => !isPlain)) {
    if (candidate.isNameStated) reserve(candidate.name, candidate);
    for (const alias of candidate.aliases) reserve(alias, candidate);
  }
  return { reserved, clashes };
}

function order(
  { beans, index }: Catalog,
  notable: readonly WiredBean[],
): Pick<Wired, 'processors' | 'creationOrder' | 'cycles'> {
  const processors = inOrder(index.by('type', BeanPostProcessor));
  // A scoped bean is created in the middle of a call, so its scope and the singletons that it needs must exist by then.
  const scopes = new Set(notable.filter((bean) => bean.isScoped).map(({ scope }) => scope));
  const isRoot = (bean: WiredBean): boolean =>
    bean.isEager || bean.isScoped || scopes.has(bean.declaration.providesScope!);
  const roots = processors.concat(beans.filter(isRoot));
  // A call in a bean method may be one that is never made, so a cycle through calls is left to show itself.
  const hinted = sortBeans(roots, beans.length, needsAndCalls);
  const { sorted, cycles } = hinted.cycles.length === 0 ? hinted : sortBeans(roots, beans.length, hardNeeds);
  return {
    processors,
    creationOrder: sorted,
    cycles:
      cycles.length === 0 && sorted.length === beans.length ? NONE : sortBeans(beans, beans.length, hardNeeds).cycles,
  };
}
