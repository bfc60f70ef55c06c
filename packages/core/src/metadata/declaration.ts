import type { ConditionLike } from '../conditions/condition.js';
import type { PlanCheckFunction } from '../plan/plan.js';
import type { Want } from '../tokens/dependency.js';
import type { Class, Token } from '../tokens/token.js';
import { require } from '../resources/require.js';

// Must be in place before the user's classes are defined: compilers skip emitting metadata when it is absent.
require('reflect-metadata');
// Standard decorators get a `context.metadata` only where this symbol exists.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

/** The named values that a decorator was given. */
export type Attributes = Readonly<Record<string, any>>;

export interface Annotation {
  readonly name: string;
  readonly attributes: Attributes;
}

export interface DeclaredCondition {
  readonly condition: ConditionLike;
  /** The composed annotations that brought the condition, innermost first. */
  readonly enclosing: readonly Annotation[];
  /** The files that wrote the decorators; modules are resolved from there too. */
  readonly files: readonly string[];
}

export interface BeanSpec {
  readonly name?: string;
  readonly type?: Token;
  readonly provides?: Token | readonly Token[];
  readonly inject?: readonly unknown[] | (() => readonly unknown[]);
  readonly initMethod?: string;
  readonly destroyMethod?: string;
}

/** What decorators said about one injection point. Without `want`, emitted metadata supplies the token. */
export interface PointSpec {
  injected?: boolean;
  want?: Want;
  lazyWant?: () => unknown;
  qualifiers?: string[];
}

export type TargetKind = 'class' | 'method' | 'field' | 'parameter';

/** What decorators said about one class or member. Lists run top to bottom, as the decorators are written. */
export interface Declaration {
  annotations: Annotation[];
  /** Present on a component class or a bean method. */
  bean?: BeanSpec;
  file?: string;
  conditions?: DeclaredCondition[];
  checks?: PlanCheckFunction[];
  primary?: boolean;
  fallback?: boolean;
  lazy?: boolean;
  order?: number;
  scope?: string;
  providesScope?: string;
  qualifiers?: string[];
  dependsOn?: (string | Token)[];
  parameters?: PointSpec[];
}

export interface MemberDeclaration extends Declaration {
  readonly key: string | symbol;
  readonly kind: 'method' | 'field';
  readonly isStatic: boolean;
  /** The method as written, before any interceptor wrapped it. */
  method?: Function;
  point?: PointSpec;
  postConstruct?: boolean;
  preDestroy?: boolean;
  /** Reaches a `#private` member, which has no key to look up. */
  access?: { get?(instance: unknown): unknown; set?(instance: unknown, value: unknown): void };
}

export interface ClassDeclaration extends Declaration {
  /** Counts up as classes are declared, which gives a module's classes their order. */
  readonly serial: number;
  members?: MemberDeclaration[];
  imports?: unknown[];
  scans?: { readonly folder: string | URL | undefined; readonly file: string | undefined }[];
  propertySources?: string[];
  resources?: string[];
}

// Keyed by the class or, for standard member decorators, which run before it exists, by its metadata object.
const declarations = new WeakMap<object, ClassDeclaration>();
let serial = 0;

export function declare(owner: object): ClassDeclaration {
  let declaration = declarations.get(owner);
  if (declaration === undefined) {
    declaration = (typeof owner === 'function' && viaMetadata(owner)) || {
      annotations: [],
      serial: serial++,
      bean: undefined,
    };
    declarations.set(owner, declaration);
  }
  return declaration;
}

/** The class's own declaration; nothing is inherited. */
export function declarationOf(type: Class): ClassDeclaration | undefined {
  return declarations.get(type) ?? viaMetadata(type);
}

/** Lets a standard class decorator find what the member decorators have recorded. */
export function declareWithMetadata(type: Class, metadata: object): ClassDeclaration {
  const declaration = declare(metadata);
  declarations.set(type, declaration);
  return declaration;
}

function viaMetadata(type: Function): ClassDeclaration | undefined {
  return Object.hasOwn(type, Symbol.metadata) ? declarations.get(type[Symbol.metadata]!) : undefined;
}

export function declareMember(
  owner: ClassDeclaration,
  key: string | symbol,
  kind: 'method' | 'field',
  isStatic: boolean,
): MemberDeclaration {
  const members = (owner.members ??= []);
  // A member's decorators run one after another, so the search from the end is short.
  const last = members.at(-1);
  if (last?.key === key && last.isStatic === isStatic) return last;
  const member = { annotations: [], key, kind, isStatic };
  members.push(member);
  return member;
}

interface MetadataReader {
  getOwnMetadata(key: string, target: object, member?: string | symbol): unknown;
}

/** What `emitDecoratorMetadata` recorded, if the compiler did. */
export function emitted(what: 'type' | 'paramtypes' | 'returntype', target: object, key?: string | symbol): unknown {
  return (Reflect as unknown as MetadataReader).getOwnMetadata(`design:${what}`, target, key);
}
