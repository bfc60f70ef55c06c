// The `vernal` command runs an application's own main file with an inspector in place. bootstrap() then plans, hands
// over JSON data, and never returns. Only data crosses, so the command works with the application's copy of Vernal.
import {
  ApplicationContext,
  type Class,
  type EnvironmentOptions,
  type PlanDescription,
  type Problem,
  type PropertiesClass,
} from '@vernal/core';
import { problemsOf } from '@vernal/core/internal';
import { z } from 'zod';
import { importEntry } from '../discovery/load.js';
import { assemble, type Assembly } from './assemble.js';
import { BUILT_IN } from './built-in.js';
import { onlyImplemented } from './only-implemented.js';
import { AutoConfigureProperties, MainProperties } from './settings.js';
import type { Timing } from './timings.js';

/** What `bootstrap()` tells the `vernal` command. Where the start fails before planning, only `problems` is there. */
export interface Inspection {
  readonly version: 1;
  readonly application: string;
  readonly problems: readonly Problem[];
  readonly warnings: readonly string[];
  readonly plan?: PlanDescription;
  /** The folder that locations are relative to. */
  readonly root?: string;
  readonly starters?: readonly { readonly name: string; readonly autoConfigurations: readonly string[] }[];
  readonly timings?: readonly Timing[];
  readonly survey?: {
    readonly profiles: readonly string[];
    readonly schemas: readonly { readonly prefix: string; readonly schema: Record<string, any> }[];
    /** The auto-configurations that could not be imported, so that their properties are unknown. */
    readonly unread: readonly string[];
  };
}

export interface Inspector {
  /** `--key=value` arguments, which replace the application's own for the same keys. */
  readonly args: readonly string[];
  readonly wantsSurvey: boolean;
  receive(inspection: Inspection): Promise<never>;
}

export async function inspect(
  inspector: Inspector,
  application: Class,
  options: EnvironmentOptions,
  entry: string | undefined,
): Promise<never> {
  const keyOf = (arg: string): string => arg.split('=')[0]!;
  const own = (options.args ?? []).filter((arg) => !inspector.args.map(keyOf).includes(keyOf(arg)));
  const basics = { version: 1, application: application?.name } as const;
  let inspection: Inspection;
  try {
    const assembly = await assemble(application, { ...options, args: [...inspector.args, ...own] }, { entry }, true);
    const plan = (await assembly.context.prepare()).describe();
    inspection = {
      ...basics,
      problems: plan.problems,
      warnings: [...assembly.warnings, ...plan.warnings, ...onlyImplemented(assembly.context.plan.view)],
      plan,
      root: assembly.context.environment.resources.root,
      starters: assembly.starters.map(({ name, entries }) => ({
        name,
        autoConfigurations: entries.map((each) => each.export),
      })),
      timings: assembly.timings.all,
      survey: inspector.wantsSurvey ? await survey(assembly, application, entry) : undefined,
    };
  } catch (error) {
    inspection = {
      ...basics,
      warnings: [],
      problems: problemsOf(error, (description) => ({ description, action: 'Fix the cause.' })),
    };
  }
  return inspector.receive(inspection);
}

/** Looks at every auto-configuration, those that are excluded or lack a module too. */
async function survey(
  { context, starters }: Assembly,
  application: Class,
  entry: string | undefined,
): Promise<Inspection['survey']> {
  const whole = new ApplicationContext({ environment: context.environment, entry }).register(
    application,
    ...BUILT_IN.map(({ type }) => type),
  );
  const unread: string[] = [];
  for (const starter of starters) {
    for (const listed of starter.entries) {
      const imported = await importEntry(starter, listed, context);
      if ('type' in imported) whole.register(imported.type);
      else unread.push(listed.export);
    }
  }
  const { profiles, propertiesClasses } = await whole.survey();
  const classes = [MainProperties, AutoConfigureProperties, ...propertiesClasses] as PropertiesClass[];
  const schemas = classes.map(({ prefix, schema }) => ({ prefix, schema: jsonSchemaOf(schema, prefix, context) }));
  return { profiles, schemas, unread };
}

function jsonSchemaOf(schema: z.ZodType, prefix: string, { environment }: ApplicationContext): Record<string, any> {
  return z.toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema, path }) {
      const definition = zodSchema._zod.def;
      // zod leaves out the default of a schema that transforms, such as duration().
      if (definition.type === 'default' && typeof definition.defaultValue === 'number')
        jsonSchema.default = definition.defaultValue;
      const key = [prefix, ...path.filter((step) => step !== 'properties')].join('.');
      if (typeof jsonSchema.default === 'string' && environment.mask(jsonSchema.default, key) !== jsonSchema.default)
        delete jsonSchema.default;
    },
  });
}
