import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve as resolvePath } from 'node:path';
import type { Inspection } from '@vernal/autoconfigure';
import type { PlanDescription } from '@vernal/core';
import type { Call } from '../terminal/arguments.js';
import { describeProblems, Failure, UsageError } from '../terminal/failure.js';
import { nodeArgumentsFor } from './entry.js';
import type { Recording } from './recorder.js';

export interface Request {
  readonly args: readonly string[];
  readonly wantsSurvey: boolean;
  readonly records?: boolean;
  readonly warmsCache?: boolean;
}

export interface Message {
  readonly vernal: 'called' | Inspected;
}

export type Inspected = Inspection & { readonly recording?: Recording };

export interface Wishes extends Pick<Request, 'records' | 'warmsCache'> {
  /** Runs TypeScript as `vernal dev` and `vernal build` do, and never through tsx. */
  readonly mustCompile?: boolean;
  readonly signal?: AbortSignal;
  /** In place of the call's own. */
  readonly profiles?: readonly string[];
  readonly wantsSurvey?: boolean;
}

export type Planned = Inspection & { readonly plan: PlanDescription };

const PROFILES = '--vernal.profiles.active=';
const PLANNING_SECONDS = 120;
const MOST_ERROR_TEXT = 4000;

/** The command line of the application. */
export function argumentsOf(call: Call, profiles?: readonly string[]): readonly string[] {
  const others = call.properties.filter((each) => !each.startsWith(PROFILES));
  const chosen = profiles ?? (call.profiles.length > 0 ? call.profiles : undefined);
  return chosen ? [...others, PROFILES + chosen.join(',')] : call.properties;
}

/** Runs ENTRY in a process of its own, up to the point where `bootstrap()` has a plan. */
export async function inspect(call: Call, wishes: Wishes = {}): Promise<Inspected> {
  const { profiles, wantsSurvey = false, records, warmsCache, mustCompile = false, signal } = wishes;
  const entry = call.operands[0]!;
  const seconds = Number(call.options.get('timeout') ?? 10);
  if (!(seconds > 0 && seconds <= 86_400)) throw new UsageError('--timeout takes a number of seconds.');
  const child = spawn(
    process.execPath,
    ['--import', new URL('probe.js', import.meta.url).href, ...(await nodeArgumentsFor(entry, mustCompile))],
    {
      env: {
        ...process.env,
        NODE_VERNAL_INSPECTION: JSON.stringify({
          args: argumentsOf(call, profiles),
          wantsSurvey,
          records,
          warmsCache,
        } satisfies Request),
      },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      signal,
    },
  );

  let timer: NodeJS.Timeout;
  return new Promise<Inspected>((resolve, reject) => {
    const giveUpAfter = (limit: number, message: string): void => {
      clearTimeout(timer);
      timer = setTimeout(() => reject(new Failure(message)), limit * 1000);
    };
    const action = 'Name the file that calls bootstrap(), such as dist/main.js.';
    giveUpAfter(
      seconds,
      `${entry} did not call bootstrap() within ${seconds} s.\n\n${action} If it needs longer, raise --timeout.`,
    );

    let [isCalled, isAnswered] = [false, false];
    let stderr = '';
    child.stderr!.on('data', (data) => (stderr = (stderr + String(data)).slice(-MOST_ERROR_TEXT)));
    child.on('message', (message) => {
      const { vernal } = Object(message) as Partial<Message>;
      isAnswered ||= typeof vernal === 'object';
      if (vernal === 'called') {
        isCalled = true;
        giveUpAfter(
          PLANNING_SECONDS,
          `Planning did not end within ${PLANNING_SECONDS} s.\n\nLook for a condition or an import that waits for ever.`,
        );
      } else if (vernal?.version === 1) resolve(vernal);
      else if (vernal)
        reject(new Failure('The application has a newer Vernal than this command.\n\nUpgrade @vernal/cli.'));
    });
    child.on('error', reject).on('close', (status) => {
      const never = `${entry} ended without calling bootstrap().\n\n${action}`;
      const failed = `${entry} ended ${isCalled ? 'while it was being planned' : 'before it called bootstrap()'}.`;
      if (status === 0 && !isCalled) reject(new Failure(never));
      else if (!isAnswered) void masked(stderr, call).then((text) => reject(new Failure(`${failed}\n\n${text}`)));
    });
  }).finally(() => {
    clearTimeout(timer);
    child.kill('SIGKILL');
  });
}

/** For the commands that can say nothing without a plan. */
export async function inspectPlan(call: Call, wishes?: Wishes): Promise<Planned> {
  const inspection = await inspect(call, wishes);
  if (!inspection.plan) throw new Failure(describeProblems(inspection.problems));
  return inspection as Planned;
}

/** A crash comes from outside Vernal, so its text has passed no masking yet. The application's own Vernal masks it. */
async function masked(text: string, { operands: [entry], properties: args }: Call): Promise<string> {
  let core: typeof import('@vernal/core');
  try {
    const from = (file: string): typeof core => createRequire(resolvePath(file))('@vernal/core');
    // A bundle has no package beside it.
    core = from(existsSync(join(dirname(entry!), 'bundle.js')) ? 'package.json' : entry!);
  } catch {
    return '@vernal/core is not installed there. Run npm install.';
  }
  const environment = await core
    .loadEnvironment({ args })
    .catch(() => core.loadEnvironment({ args, files: [] }))
    .catch(() => new core.Environment());
  return environment.mask(text).trim();
}
