import type { BeanRegistry, ConditionOutcome } from '../conditions/condition.js';
import type { Environment } from '../config/environment.js';
import type { Modules } from '../resources/modules.js';
import { type Class, nameOf, type Token } from '../tokens/token.js';
import { Candidate, lowerFirst } from './candidate.js';

/** A configuration that is parsed after all the application's own: an auto-configuration. */
export type DeferredConfiguration =
  | { readonly type: Class; readonly outcome?: ConditionOutcome & { readonly condition: string } }
  | {
      /** It was never imported, so all that is known is its name, its module and why. */
      readonly name: string;
      readonly file?: string;
      readonly outcome: ConditionOutcome & { readonly condition: string };
      readonly isExcluded?: boolean;
    };

export interface ScanRequest {
  /** Absent: the folder of `file`. */
  readonly folder: string | URL | undefined;
  /** The file that asks for the scan. */
  readonly file: string | undefined;
}

/** Told how long each phase, import and bean took. */
export type TimingListener = (kind: 'phase' | 'import' | 'bean', name: string, milliseconds: number) => void;

/** All that a plan is made from. */
export interface Sources {
  readonly registered: readonly (Class | ScanRequest)[];
  readonly deferred: readonly DeferredConfiguration[];
  /** Ready-made objects, by the type or name of the beans that they stand in for. */
  readonly replacements: ReadonlyMap<Token | string, Candidate>;
  readonly environment: Environment;
  readonly modules: Modules;
  readonly parentRegistry: BeanRegistry | undefined;
  /** The modules that are waiting for the start, which a scan must leave out. */
  readonly entries: readonly (string | undefined)[];
  readonly onTiming: TimingListener | undefined;
}

export function replacementFor(target: Token | string, instance: unknown): Candidate {
  const [name, type] = typeof target === 'string' ? [target, undefined] : [lowerFirst(nameOf(target)), target];
  return new Candidate({
    label: `the replacement for ${type ? nameOf(type) : name}`,
    name,
    type,
    recipe: { kind: 'instance', instance },
  });
}

/** Each call reports the time since the one before as a phase. */
export function stopwatch(onTiming: TimingListener | undefined): (phase: string) => void {
  let last = performance.now();
  return (phase) => onTiming?.('phase', phase, -last + (last = performance.now()));
}
