import { dirname } from 'node:path';
import { z } from 'zod';
import { profileOutcome } from '../conditions/profile.js';
import { type Declaration, declarationOf } from '../metadata/declaration.js';
import { isClass } from '../metadata/decorator.js';
import { messageOf, type Problem, VernalError } from '../problems/problem.js';
import { didYouMean } from '../problems/suggest.js';
import { yamlLibrary } from '../resources/libraries.js';
import { Modules } from '../resources/modules.js';
import { type Resources, shortPath } from '../resources/resources.js';
import { readYaml } from '../config/sources/yaml.js';
import { isToken } from '../tokens/token.js';
import { Candidate, type RecordedOutcome, type ResourceValue } from './candidate.js';
import type { Planning } from './planning.js';

type Path = readonly PropertyKey[];
type Definition = z.output<ReturnType<typeof definitionSchema>>;
interface Section {
  readonly beans?: Record<string, Definition> | null;
  readonly profiles?: Record<string, Section> | null;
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
  planning: Planning,
): Promise<Candidate[]> {
  const location = planning.environment.resolvePlaceholders(written);
  if (location.startsWith('optional:') && !resources.exists(location.slice(9))) return [];
  const path = resources.resolve(location.replace(/^optional:/, ''));
  const { section, placeOf } = readSections(resources.readText(path), shortPath(path, resources.root));
  const modules = new Modules([dirname(path), resources.root]);

  const candidates: Candidate[] = [];
  const read = async ({ beans, profiles }: Section, at: Path, outcomes: RecordedOutcome[]): Promise<void> => {
    const isActive = outcomes.every(({ match }) => match);
    for (const [name, definition] of Object.entries(beans ?? {})) {
      const place = placeOf([...at, 'beans', name]);
      const label = `${shortPath(path, resources.root)}#${name}`;
      try {
        const candidate = isActive
          ? await load(label, name, definition, modules)
          : new Candidate(label, name, undefined);
        candidates.push(
          Object.assign(candidate, { place }, outcomes.length > 0 && { outcomes }, !isActive && { state: 'rejected' }),
        );
      } catch (error) {
        planning.problems.push({
          description: `The bean ${name} (${place}) cannot be loaded: ${messageOf(error)}`,
          action: 'Correct its definition.',
        });
      }
    }
    for (const [expression, inner] of Object.entries(profiles ?? {})) {
      const outcome = { condition: 'ProfileCondition', ...profileOutcome([expression], planning.environment) };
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
  const yaml = yamlLibrary();
  const lineCounter = new yaml.LineCounter();
  const document = yaml.parseDocument(text, { lineCounter, merge: true });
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

async function load(label: string, name: string, definition: Definition, modules: Modules): Promise<Candidate> {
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
    name,
    provides: [...[own?.bean?.provides ?? []].flat(), ...tokens.filter(isToken)],
    inject: own?.bean?.inject,
    initMethod,
    destroyMethod,
  };
  const declaration: Declaration = { annotations: [], parameters: own?.parameters, ...traits, bean };
  const candidate = new Candidate(
    label,
    name,
    isConstructor ? target : bean.provides[0],
    declaration,
    isConstructor ? target : undefined,
  );
  candidate.recipe = {
    kind: 'resource',
    target,
    args: args?.map(valueOf),
    properties: Object.entries(properties).map(([key, value]) => [key, valueOf(value)]),
  };
  return candidate;
}

function valueOf(written: unknown): ResourceValue {
  if (typeof written === 'string') return { value: { text: written, type: undefined } };
  const { ref, value, type, ...rest } = Object(written) as Record<string, unknown>;
  if (Object.keys(rest).length > 0 || (ref === undefined && type === undefined)) return { constant: written };
  if (typeof ref === 'string') return { ref };
  if (!Object.hasOwn(TYPES, String(type)))
    throw new Error(`the type of a value is one of ${Object.keys(TYPES).join(', ')}.`);
  return { value: { text: String(value), type: TYPES[type as keyof typeof TYPES] } };
}
