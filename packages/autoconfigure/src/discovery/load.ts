import { join, sep } from 'node:path';
import type { ApplicationContext, Class, ConditionOutcome, DeferredConfiguration, Problem } from '@vernal/core';
import { code, didYouMean, messageOf, problemsOf, thrownAt } from '@vernal/core/internal';
import { findModule } from '../conditions/on-class.js';
import { withWebStarter } from '../platform/web-application-type.js';
import { placementOf } from './auto-configuration.js';
import type { ManifestEntry } from './manifest.js';
import { type Named, type Placed, sortAutoConfigurations } from './order.js';
import type { Findings, Starter } from './starters.js';

/** An auto-configuration to leave out, and who said so. */
export interface Exclusion {
  readonly excluded: Class | string;
  readonly origin: string;
}

export interface Selection {
  readonly builtIn: readonly Named[];
  readonly isEnabled: boolean;
  readonly exclusions: readonly Exclusion[];
  readonly onImport?: (name: string, milliseconds: number) => void;
}

type Outcome = ConditionOutcome & { readonly condition: string };
type Loaded = Named & { readonly outcome?: Outcome };
type Skipped = Extract<DeferredConfiguration, { name: string }>;

/** Gives a context its auto-configurations, in order. */
export function deferAutoConfigurations(
  context: ApplicationContext,
  loaded: readonly Loaded[],
  stated: readonly Placed[] = [],
): void {
  const sorted = sortAutoConfigurations([...new Map(loaded.map((each) => [each.type, each])).values()], stated);
  if (sorted.some(({ type }) => placementOf(type).servesWeb)) withWebStarter.add(context.environment);
  for (const { type, outcome } of sorted) context.defer({ type, outcome });
}

/** Imports the entries that are neither excluded nor stopped by `onClass`, and tells the context of all of them. */
export async function loadAutoConfigurations(
  context: ApplicationContext,
  starters: readonly Starter[],
  selection: Selection,
  findings: Findings,
): Promise<void> {
  const unused = new Set(selection.exclusions);
  const skipped: Skipped[] = [];
  const isSkipped = (name: string, file?: string, type?: Class): boolean => {
    const exclusions = selection.exclusions.filter(
      ({ excluded }) => excluded === type || name === (typeof excluded === 'string' ? excluded : excluded.name),
    );
    for (const exclusion of exclusions) unused.delete(exclusion);
    const outcome = exclusions[0] ? excludedBy(exclusions[0]) : selection.isEnabled ? undefined : DISABLED;
    if (outcome) skipped.push({ name, file, outcome, isExcluded: exclusions.length > 0 });
    return outcome !== undefined;
  };

  const imports: Promise<Loaded | Problem>[] = [];
  for (const starter of starters) {
    for (const entry of starter.entries) {
      const file = starter.folder + sep + entry.module;
      if (isSkipped(entry.export, file)) continue;
      try {
        const outcome = await onClassOutcome(entry, starter, context);
        if (outcome?.match === false) skipped.push({ name: entry.export, file, outcome });
        else
          imports.push(
            importEntry(starter, entry, context, selection).then((each) =>
              'type' in each ? { ...each, outcome } : each,
            ),
          );
      } catch (error) {
        findings.problems.push({
          description: `The onClass of ${entry.export} in ${starter.name} cannot be checked: ${messageOf(error)}`,
          action: 'Install that module again.',
        });
      }
    }
  }
  const loaded: Loaded[] = [];
  const stated: Placed[] = starters.flatMap(({ entries }) =>
    entries.map(({ export: name, before, after }) => ({ name, before, after })),
  );
  const failures = new Map<string, Problem>();
  for (const each of [...selection.builtIn, ...(await Promise.all(imports))]) {
    if (!('type' in each)) failures.set(each.description, each);
    else if (isSkipped(each.name, undefined, each.type)) stated.push({ name: each.name, ...placementOf(each.type) });
    else loaded.push(each);
  }
  findings.problems.push(...failures.values());

  const names = [
    ...selection.builtIn.map(({ name }) => name),
    ...starters.flatMap(({ entries }) => entries.map((entry) => entry.export)),
  ];
  // A manifest that could not be read may well hold the name.
  if (findings.problems.length === 0)
    findings.problems.push(...[...unused].map((exclusion) => unknownExclusion(exclusion, names)));
  try {
    deferAutoConfigurations(context, loaded, stated);
  } catch (error) {
    findings.problems.push(
      ...problemsOf(error, (description) => ({ description, action: 'Shorten the chain of before and after.' })),
    );
  }
  context.defer(...skipped);
}

const DISABLED: Outcome = {
  condition: 'AutoConfigurationEnabled',
  match: false,
  message: 'vernal.autoconfigure.enabled is false',
  action: 'Set vernal.autoconfigure.enabled to true',
};

function excludedBy({ origin }: Exclusion): Outcome {
  return {
    condition: 'Exclusion',
    match: false,
    message: `it is excluded by ${origin}`,
    action: `Take it out of ${origin}`,
  };
}

function unknownExclusion({ excluded, origin }: Exclusion, names: readonly string[]): Problem {
  const name = typeof excluded === 'string' ? excluded : excluded.name;
  const hint = didYouMean(name, names) || didYouMean(`${name}AutoConfiguration`, names);
  return {
    description: `${origin} excludes ${name}, but no installed starter has such an auto-configuration.${hint}`,
    details: hint ? [] : [`There are: ${names.toSorted().slice(0, 30).join(', ')}`],
    action: 'Correct the name, or take it out.',
  };
}

async function onClassOutcome(
  { onClass }: ManifestEntry,
  { folder }: Starter,
  context: ApplicationContext,
): Promise<Outcome | undefined> {
  const messages: string[] = [];
  for (const requirement of onClass) {
    const outcome = await findModule(requirement, context.modules.alsoFrom(folder));
    if (!outcome.match) return { ...outcome, condition: 'OnClassCondition' };
    messages.push(outcome.message);
  }
  return messages.length > 0
    ? { match: true, message: messages.join(', and '), condition: 'OnClassCondition' }
    : undefined;
}

export async function importEntry(
  starter: Starter,
  entry: ManifestEntry,
  context: ApplicationContext,
  selection?: Selection,
): Promise<Named | Problem> {
  const file = join(starter.folder, entry.module);
  const broken = (what: string, action: string, details?: string[]): Problem => ({
    description: `The starter ${starter.name} is broken: ${entry.module} ${what}`,
    details,
    action,
  });
  if (!code.find(file))
    return broken('does not exist.', 'Build the starter, or fix the path in its vernal.manifest.json.');
  const started = performance.now();
  let module: Record<string, any>;
  try {
    module = await code.importFile(file);
  } catch (error) {
    const at = thrownAt(error, context.environment.resources.root);
    const action = `Fix or remove the starter, or list ${entry.export} in vernal.autoconfigure.exclude.`;
    const isMissingModule = /MODULE_NOT_FOUND/.test((error as { code?: string })?.code ?? '');
    return broken(
      `throws on import: ${messageOf(error)}`,
      isMissingModule
        ? `Install the missing module. If it is optional, the manifest should name it in onClass.`
        : action,
      at ? [`Thrown at ${at}`] : [],
    );
  }
  selection?.onImport?.(`${starter.name}/${entry.module.replace(/^\.\//, '')}`, performance.now() - started);
  const exported: unknown = module[entry.export] ?? module.default?.[entry.export];
  const type = entry.export === 'default' && typeof exported === 'object' ? module.default?.default : exported;
  if (typeof type === 'function') return { name: entry.export, type };
  return broken(
    `exports no class ${entry.export}.${didYouMean(entry.export, Object.keys(module))}`,
    'Fix the export in its vernal.manifest.json.',
  );
}
