// What decorators record. They only record: nothing here knows of contexts or plans.
import { loadLibrary } from '../resources/libraries.js';
import type { Wanted } from '../tokens/dependency.js';
import type { Class, Token } from '../tokens/token.js';

// Must be in place before the user's classes are defined: compilers skip emitting metadata when it is absent.
loadLibrary('reflect-metadata', import.meta.url);
// Standard decorators get a `context.metadata` only where this symbol exists.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

/** The named values that a decorator was given. */
export type Attributes = Readonly<Record<string, any>>;

export interface Annotation {
  readonly name: string;
  readonly attributes: Attributes;
  /** On a class, it speaks of subclasses too. Stereotypes, conditions and the traits of a bean do not. */
  readonly isInherited?: boolean;
}

export interface DeclaredCondition {
  /** In any form that `@Conditional` takes. */
  readonly condition: object;
  /** The composed annotations that brought the condition, innermost first. */
  readonly enclosing: readonly Annotation[];
  /** The files that wrote the decorators; modules are resolved from there too. */
  readonly files: readonly string[];
}

export interface DeclaredInterceptor {
  readonly name: string;
  readonly dependency: unknown;
  readonly order: number | undefined;
  readonly around: Function;
  readonly aroundPlain: Function | undefined;
  /** Its own annotation, and the composed ones that brought it. */
  readonly enclosing: readonly Annotation[];
  /** What its decorator has put in the method's place. */
  readonly wrapper?: Function;
}

export interface DeclaredListener {
  /** Unchecked. With none, emitted metadata supplies the type. */
  readonly events: readonly unknown[];
  /** A bean that decides when the listener is called. */
  readonly through?: { readonly dependency: unknown; readonly deliver: Function };
}

export interface BeanSpec {
  readonly name?: string;
  readonly aliases?: readonly string[];
  readonly type?: Token;
  readonly provides?: Token | readonly Token[];
  readonly inject?: readonly unknown[] | (() => readonly unknown[]);
  readonly initMethod?: string;
  readonly destroyMethod?: string;
  readonly autowireCandidate?: boolean;
  readonly defaultCandidate?: boolean;
}

/** What decorators said about one injection point. Without `wanted`, emitted metadata supplies the token. */
export interface PointSpec {
  injected?: boolean;
  wanted?: Wanted;
  deferred?: () => unknown;
  qualifiers?: string[];
}

export type TargetKind = 'class' | 'method' | 'field' | 'parameter';

/** What decorators said about one class or member. Lists run top to bottom, as the decorators are written. */
export interface Declaration {
  annotations: readonly Annotation[];
  /** Present on a component class or a bean method. */
  bean?: BeanSpec;
  file?: string;
  conditions?: DeclaredCondition[];
  interceptors?: DeclaredInterceptor[];
  /** The functions of `@PlanCheck` and `@PlanSection`. */
  checks?: Function[];
  sections?: { readonly title: string; readonly rows: Function }[];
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
  /** The method as written, before any decorator wrapped it. */
  method?: Function;
  /** The wrappers that interceptors have put around it, innermost first. */
  wrappers?: Function[];
  listeners?: DeclaredListener[];
  point?: PointSpec;
  postConstruct?: boolean;
  preDestroy?: boolean;
  /** Reaches a `#private` member, which has no key to look up. */
  access?: { get?(instance: unknown): unknown; set?(instance: unknown, value: unknown): void };
}

export interface ClassDeclaration extends Declaration {
  /** Counts up as classes are declared, which gives a module's classes their order. */
  readonly serial: number;
  members?: Map<string | symbol, MemberDeclaration>;
  statics?: Map<string | symbol, MemberDeclaration>;
  imports?: unknown[];
  scans?: { readonly folder: string | URL | undefined; readonly file: string | undefined }[];
  propertySources?: string[];
  resources?: string[];
}

/** Not frozen, since V8 is slower wherever frozen lists meet others. */
export const NONE: readonly never[] = [];

// Keyed by the class or, for standard member decorators, which run before it exists, by its metadata object.
const declarations = new WeakMap<object, ClassDeclaration>();
let serial = 0;

export function declare(owner: object): ClassDeclaration {
  let declaration = declarations.get(owner);
  if (declaration === undefined) {
    declaration = (typeof owner === 'function' && viaMetadata(owner)) || {
      annotations: NONE,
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

/** Gives a class the declaration of its standard metadata, or of the class that it replaces. */
export function declareAs(type: Class, declaration: ClassDeclaration): ClassDeclaration {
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
  const members = (owner[isStatic ? 'statics' : 'members'] ??= new Map());
  return members.get(key) ?? members.set(key, { annotations: NONE, key, kind, isStatic }).get(key);
}

interface MetadataReader {
  getOwnMetadata(key: string, target: object, member?: string | symbol): unknown;
}

/** What `emitDecoratorMetadata` recorded, if the compiler did. */
export function emitted(
  what: 'design:type' | 'design:paramtypes' | 'design:returntype',
  target: object,
  key?: string | symbol,
): unknown {
  return (Reflect as unknown as MetadataReader).getOwnMetadata(what, target, key);
}
