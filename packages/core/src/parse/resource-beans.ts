import { dirname } from 'node:path';
import { z } from 'zod';
import { Candidate, type CandidateFacts, type ResourceValue } from '../candidates/candidate.js';
import type { RecordedOutcome } from '../candidates/evaluator.js';
import { profileOutcome } from '../conditions/profile.js';
import type { Environment } from '../config/environment.js';
import { quietly, readYaml } from '../config/sources/yaml.js';
import { type Declaration, declarationOf } from '../metadata/declaration.js';
import { messageOf, type Problem, VernalError } from '../problems/problem.js';
import { didYouMean } from '../problems/suggest.js';
import { loadLibrary } from '../resources/libraries.js';
import { Modules } from '../resources/modules.js';
import { type Resources, shortPath } from '../resources/resources.js';
import { isClass } from '../resources/source-text.js';
import { isToken } from '../tokens/token.js';

type Path = readonly PropertyKey[];
type Definition = z.output<ReturnType<typeof definitionSchema>>;
interface Section {
  readonly beans?: Record<string, Definition> | null;
  readonly profiles?: Record<string, Section> | null;
}

interface Found {
  readonly candidate: Candidate;
  /** Those of the profiles that it is nested in. */
  readonly outcomes: readonly RecordedOutcome[] | undefined;
}

const TYPES = { string: String, number: Number, boolean: Boolean, list: Array };

// oxlint-disable-next-line typescript/explicit-function-return-type -- the type is derived from the schema
function definitionSchema() {
  const [text, flag] = [z.string().optional(), z.boolean().optional()];
  const names = z.array(z.string()).optional();
  return z.strictObject({
    module: z.string(),
    export: z.string().default('default'),
    provides: names,
    aliases: names,
    autowireCandidate: flag,
    defaultCandidate: flag,
    arguments: z.array(z.unknown()).optional(),
    properties: z.record(z.string(), z.unknown()).default({}),
    scope: text,
    primary: flag,
    fallback: flag,
    lazy: flag,
    order: z.number().optional(),
    qualifiers: names,
    dependsOn: names,
    initMethod: text,
    destroyMethod: text,
  });
}

/** The candidates that an `@ImportResource` file defines. The modules of inactive profiles are not imported. */
export async function readResourceBeans(
  written: string,
  resources: Resources,
  environment: Environment,
  problems: Problem[],
): Promise<Found[]> {
  const location = environment.resolvePlaceholders(written);
  if (location.startsWith('optional:') && !resources.exists(location.slice(9))) return [];
  const path = resources.resolve(location.replace(/^optional:/, ''));
  const { section, placeOf } = readSections(resources.readText(path), shortPath(path, resources.root));
  const modules = new Modules([dirname(path), resources.root]);

  const candidates: Found[] = [];
  const read = async ({ beans, profiles }: Section, at: Path, outcomes: RecordedOutcome[]): Promise<void> => {
    const isActive = outcomes.every(({ match }) => match);
    for (const [name, definition] of Object.entries(beans ?? {})) {
      const place = placeOf([...at, 'beans', name]);
      const label = `${shortPath(path, resources.root)}#${name}`;
      try {
        const facts = { label, name, origin: place };
        const candidate = isActive
          ? await load(facts, definition, modules)
          : new Candidate({ ...facts, recipe: { kind: 'unloaded' } });
        candidates.push({ candidate, outcomes: outcomes.length > 0 ? outcomes : undefined });
      } catch (error) {
        problems.push({
          description: `The bean ${name} (${place}) cannot be loaded: ${messageOf(error)}`,
          action: 'Correct its definition.',
        });
      }
    }
    for (const [expression, inner] of Object.entries(profiles ?? {})) {
      const outcome = {
        condition: 'ProfileCondition',
        profiles: [expression],
        ...profileOutcome([expression], environment),
      };
      await read(inner, [...at, 'profiles', expression], isActive ? [...outcomes, outcome] : outcomes);
    }
  };
  await read(section, [], []);
  return candidates;
}

function readSections(text: string, name: string): { section: Section; placeOf: (path: Path) => string } {
  // Syntax, duplicate keys and alias limits are checked as for any configuration file.
  if (readYaml(text, name).length > 1)
    throw new VernalError({ description: `${name} holds several documents.`, action: 'Nest them under profiles.' });
  const yaml = loadLibrary<typeof import('yaml')>('yaml', import.meta.url);
  const lineCounter = new yaml.LineCounter();
  const document = quietly(() => yaml.parseDocument(text, { lineCounter, merge: true }));
  yaml.visit(document, {
    Scalar(_, scalar) {
      // `007` and `1.10` stay as they were typed.
      if (typeof scalar.value === 'number' && String(scalar.value) !== scalar.source) scalar.value = scalar.source;
    },
  });
  const placeOf = (path: Path): string => {
    const holder = document.getIn(path.slice(0, -1), true);
    const pair = yaml.isMap(holder) ? holder.items.find(({ key }) => String(key) === String(path.at(-1))) : undefined;
    const offset = yaml.isNode(pair?.key) ? pair.key.range?.[0] : undefined;
    return offset !== undefined
      ? `${name}:${lineCounter.linePos(offset).line}`
      : path.length > 1
        ? placeOf(path.slice(0, -1))
        : name;
  };

  const sectionSchema: z.ZodType<Section> = z.strictObject({
    beans: z.record(z.string(), definitionSchema()).nullish(),
    profiles: z
      .record(
        z.string(),
        z.lazy(() => sectionSchema),
      )
      .nullish(),
  });
  const { data, error } = sectionSchema.safeParse(document.toJS({ maxAliasCount: -1 }) ?? {});
  if (data) return { section: data, placeOf };
  throw new VernalError(
    error.issues.map((issue): Problem => {
      const path = [...issue.path, ...(issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [])];
      return {
        description: `${placeOf(path)} is not a valid bean definition. ${path.join('.')}: ${issue.message}.`,
        action: `Write beans: { name: { ${Object.keys(definitionSchema().shape).join(', ')} } }, and nest such sections under profiles.`,
      };
    }),
  );
}

async function load(
  facts: Pick<CandidateFacts, 'label' | 'name' | 'origin'>,
  definition: Definition,
  modules: Modules,
): Promise<Candidate> {
  const exported = async (specifier: string, exportName: string): Promise<unknown> => {
    const module = await modules.load(specifier);
    const found: unknown = module[exportName] ?? module.default?.[exportName];
    if (isToken(found)) return found;
    throw new Error(
      `${specifier} exports no class or function ${exportName}.${didYouMean(exportName, Object.keys(module))}`,
    );
  };
  const {
    module,
    export: exportName,
    provides = [],
    arguments: args,
    properties,
    initMethod,
    destroyMethod,
    aliases,
    autowireCandidate,
    defaultCandidate,
    ...traits
  } = definition;
  const target = (await exported(module, exportName)) as Function;
  const tokens = await Promise.all(
    provides.map((each) =>
      /.#/.test(each) ? exported(...(each.split(/#(?=[^#]*$)/) as [string, string])) : exported(module, each),
    ),
  );
  const isConstructor = isClass(target) || /^[A-Z]/.test(target.name);
  const own = isConstructor ? declarationOf(target) : undefined;
  const bean = {
    name: facts.name,
    aliases,
    autowireCandidate,
    defaultCandidate,
    provides: [...[own?.bean?.provides ?? []].flat(), ...tokens.filter(isToken)],
    inject: own?.bean?.inject,
    initMethod,
    destroyMethod,
  };
  const declaration: Declaration = { annotations: [], parameters: own?.parameters, ...traits, bean };
  const given = {
    args: args?.map(valueOf),
    properties: Object.entries(properties).map(([key, value]) => [key, valueOf(value)] as const),
  };
  if (isConstructor)
    return new Candidate({
      ...facts,
      declaration,
      type: target,
      declaringClass: target,
      recipe: { kind: 'class', ...given },
    });
  return new Candidate({
    ...facts,
    declaration,
    type: bean.provides[0],
    recipe: { kind: 'function', create: target, ...given, args: given.args ?? [] },
  });
}

function valueOf(written: unknown): ResourceValue {
  if (typeof written === 'string') return { value: { text: written, type: undefined } };
  const { ref, value, type, ...rest } = Object(written) as Record<string, unknown>;
  if (Object.keys(rest).length > 0 || (ref === undefined && type === undefined && value === undefined))
    return { constant: written };
  if (typeof ref === 'string') return { ref };
  if (ref === undefined && type === undefined) return typeof value === 'string' ? valueOf(value) : { constant: value };
  if (!Object.hasOwn(TYPES, String(type)))
    throw new Error(`the type of a value is one of ${Object.keys(TYPES).join(', ')}.`);
  return { value: { text: String(value), type: TYPES[type as keyof typeof TYPES] } };
}
