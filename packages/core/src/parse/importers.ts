// Runs the classes that decide in code what the application contains: registrars and selectors.
import { Candidate } from '../candidates/candidate.js';
import type { ConditionContext } from '../conditions/condition.js';
import { COMPONENT_OPTIONS } from '../decorators/component.js';
import { declaredConditions } from '../decorators/conditional.js';
import { BeanRegistrar, ImportSelector, type RegisteredBean } from '../extensions/imports.js';
import { type Declaration, declarationOf, NONE } from '../metadata/declaration.js';
import { unlessEndless } from '../problems/endless.js';
import { messageOf, VernalError, withDetail } from '../problems/problem.js';
import { didYouMean } from '../problems/suggest.js';
import { thrownAt } from '../resources/locate.js';
import { type Class, isToken } from '../tokens/token.js';

const TRAITS = ['scope', 'lazy', 'primary', 'fallback', 'order', 'qualifiers', 'dependsOn'] as const;
const OPTIONS = [
  ...[...COMPONENT_OPTIONS].filter((name) => name !== 'name'),
  ...TRAITS,
  'type',
  'create',
  'conditions',
  'initMethod',
  'destroyMethod',
];

export function isSelector(type: unknown): boolean {
  return (type as Class).prototype instanceof ImportSelector;
}

/** A registrar or selector as the candidate that it is. Otherwise it would only become an idle bean. */
export function importerOf(candidate: Candidate): Candidate | undefined {
  if (!candidate.types.includes(BeanRegistrar) && !candidate.types.includes(ImportSelector)) return undefined;
  const { label, name, declaration, declaringClass, origin } = candidate;
  return new Candidate({ label, name, declaration, declaringClass, origin, recipe: { kind: 'importer' } });
}

/** What a registrar or selector brings. All that is wrong with it comes as a `VernalError`. */
export async function runImporter(
  importer: Candidate,
  parent: Candidate | undefined,
  context: ConditionContext,
): Promise<{ imports?: readonly unknown[]; beans?: readonly Candidate[] }> {
  if (importer.recipe.kind !== 'importer') return {};
  const type = importer.declaringClass as new () => BeanRegistrar & ImportSelector;
  const method = isSelector(type) ? 'selectImports' : 'register';
  try {
    if (type.length > 0) throw new TypeError('its constructor takes parameters, and no bean exists yet.');
    const instance = new type();
    if (typeof instance[method] !== 'function') throw new TypeError(`it has no method ${method}.`);
    if (method === 'register') return { beans: await beansOf(instance, importer, context) };
    const imports = await unlessEndless(instance.selectImports(context, (parent ?? importer).metadata));
    if (!Array.isArray(imports))
      throw new TypeError(`selectImports returned ${typeof imports}, not a list of classes.`);
    return { imports };
  } catch (error) {
    const { root } = context.resources;
    const [who, at] = [importer.describeIn(root), thrownAt(error, root)];
    if (error instanceof VernalError) throw new VernalError(withDetail(error.problems, `In ${who}`));
    throw new VernalError({
      description: `${who} failed: ${messageOf(error)}`,
      details: at ? [`Thrown at ${at}`] : [],
      action: `Fix its ${method} method.`,
    });
  }
}

async function beansOf(
  registrar: BeanRegistrar,
  importer: Candidate,
  { environment }: ConditionContext,
): Promise<Candidate[]> {
  const beans: Candidate[] = [];
  let isOpen = true;
  const add = (name: string, definition: RegisteredBean<any, any>): void => {
    if (!isOpen)
      throw new TypeError(
        `The bean ${name} is added after ${importer.label}#register has returned. Await that work in it.`,
      );
    beans.push(candidateOf(name, definition, importer));
  };
  try {
    await unlessEndless(registrar.register({ add }, environment));
    return beans;
  } finally {
    isOpen = false;
  }
}

function candidateOf(name: string, definition: RegisteredBean, { label, origin }: Candidate): Candidate {
  if (typeof name !== 'string' || name === '' || typeof definition !== 'object' || definition === null)
    throw new TypeError("add() takes a name and a definition, as in add('client', { type: Client, create }).");
  const stray = Object.keys(definition).find((key) => !OPTIONS.includes(key));
  if (stray) throw new TypeError(`the bean ${name} has the unknown option ${stray}.${didYouMean(stray, OPTIONS)}`);
  const {
    type,
    create,
    conditions = NONE,
    scope,
    lazy,
    primary,
    fallback,
    order,
    qualifiers,
    dependsOn,
    ...spec
  } = definition;
  if (!isToken(type)) throw new TypeError(`the bean ${name} needs a class or a token as its type.`);
  if (typeof (create ?? type) !== 'function') throw new TypeError(`the bean ${name} needs a function as its create.`);
  if (![conditions, qualifiers, dependsOn, spec.aliases].every((list) => Array.isArray(list ?? NONE)))
    throw new TypeError(`the conditions, qualifiers, dependsOn and aliases of the bean ${name} are lists.`);
  const own = create ? undefined : declarationOf(type as Class);
  const declaration: Declaration = {
    ...({ scope, lazy, primary, fallback, order, qualifiers, dependsOn } as Partial<Declaration>),
    annotations: NONE,
    bean: { inject: own?.bean?.inject, ...spec, name },
    parameters: spec.inject ? undefined : own?.parameters,
    conditions: conditions.length > 0 ? declaredConditions('Conditional', conditions) : undefined,
  };
  const recipe = create ? ({ kind: 'function', create } as const) : ({ kind: 'class' } as const);
  return new Candidate({
    label: `${label}#${name}`,
    name,
    recipe,
    type,
    declaration,
    declaringClass: create ? undefined : (type as Class),
    origin: create ?? origin,
  });
}
