import { AnnotatedMetadata, metadataOf } from '../metadata/annotated.js';
import { type Declaration, declarationOf, NONE } from '../metadata/declaration.js';
import { emittedFor, type Heritage, heritageOf, isBare, type Member, NOTHING } from '../metadata/inheritance.js';
import { locate } from '../resources/locate.js';
import { withAliases } from '../tokens/aliases.js';
import type { Wanted } from '../tokens/dependency.js';
import { type Class, isToken, lineageOf, nameOf, type Token } from '../tokens/token.js';

/** An argument or property in an `@ImportResource` file. */
export type ResourceValue = Wanted | { readonly ref: string } | { readonly constant: unknown };

/** What such a file gives a class or function, in place of what its decorators ask for. */
interface Given {
  readonly args?: readonly ResourceValue[];
  readonly properties?: readonly (readonly [string, ResourceValue])[];
}

/** How the bean is made. */
export type Recipe =
  | ({ readonly kind: 'class' } & Given)
  | ({ readonly kind: 'function'; readonly create: Function } & Given)
  | { readonly kind: 'method'; readonly member: Member; readonly owner: Candidate }
  | { readonly kind: 'instance'; readonly instance: unknown }
  /** A registrar or selector: it brings other candidates, and is no bean itself. */
  | { readonly kind: 'importer' }
  /** It was ruled out before its module was imported. */
  | { readonly kind: 'unloaded'; readonly file?: string };

export interface CandidateFacts {
  /** `Class` or `Class#method`. */
  readonly label: string;
  readonly name: string;
  readonly recipe: Recipe;
  readonly type?: Token;
  readonly declaration?: Declaration;
  readonly declaringClass?: Class;
  /** A place such as `beans.yaml:3`, or the function whose place stands for it. */
  readonly origin?: string | Function;
}

const UNDECORATED: Declaration = { annotations: NONE };
const CLASS: Recipe = { kind: 'class' };

/** A class, method or definition that may become a bean, as it was written. It never changes. */
export class Candidate {
  declare readonly label: string;
  declare readonly name: string;
  declare readonly aliases: readonly string[];
  declare readonly recipe: Recipe;
  declare readonly type: Token | undefined;
  /** Every token that it matches. */
  declare readonly types: readonly Token[];
  declare readonly declaration: Declaration;
  /** A class with no base class, whose decorators state only its dependencies. No further rule has work with it. */
  declare readonly isPlain: boolean;
  /** The members and interceptors that its type declares or inherits. */
  declare readonly heritage: Pick<Heritage, 'members' | 'interceptors'>;
  /** The class itself, or the one that declares the method. */
  declare readonly declaringClass: Class | undefined;
  declare readonly origin: string | Function | undefined;

  constructor({ label, name, recipe, type, declaration = UNDECORATED, declaringClass, origin }: CandidateFacts) {
    const { bean } = declaration;
    const own = type === undefined ? NONE : lineageOf(type);
    this.label = label;
    this.name = name;
    this.recipe = recipe;
    this.type = type;
    this.types = withAliases(bean?.provides === undefined ? own : withProvided(own, bean.provides));
    this.declaration = declaration;
    this.aliases = bean?.aliases ?? NONE;
    const isPlain = recipe === CLASS && own.length === 1 && statesOnlyDependencies(declaration);
    this.isPlain = isPlain;
    this.heritage = typeof type === 'function' && !isPlain ? heritageOf(type) : NOTHING;
    this.declaringClass = declaringClass;
    this.origin = origin;
  }

  static ofClass(type: Class): Candidate {
    const label = nameOf(type);
    const declaration = declarationOf(type);
    const name = declaration?.bean?.name ?? lowerFirst(label);
    return new Candidate({ label, name, recipe: CLASS, type, declaration, declaringClass: type, origin: type });
  }

  /** A new candidate for each `@Bean` method of a class. */
  beanMethods(): readonly Candidate[] {
    return this.heritage.members.filter(({ bean }) => bean).map((member) => Candidate.#ofMethod(this, member));
  }

  static #ofMethod(owner: Candidate, member: Member): Candidate {
    const { name = String(member.key), type, provides } = member.bean!;
    const returned = emittedFor('design:returntype', member);
    const stated = returned === Object || returned === Promise ? undefined : returned;
    return new Candidate({
      label: `${owner.label}#${String(member.key)}`,
      name,
      recipe: { kind: 'method', member, owner },
      type: [type, stated, ...[provides].flat()].find(isToken),
      declaration: member,
      declaringClass: member.holders[0],
      origin: member.method,
    });
  }

  get member(): Member | undefined {
    return this.recipe.kind === 'method' ? this.recipe.member : undefined;
  }

  /** A class's default name gives way to others; a stated name or a method's does not. */
  get isNameStated(): boolean {
    return this.recipe.kind === 'method' || this.declaration.bean?.name !== undefined;
  }

  get metadata(): AnnotatedMetadata {
    const { declaration, declaringClass, type } = this;
    if (this.recipe === CLASS) return metadataOf(declaringClass!);
    return new AnnotatedMetadata(declaration.annotations, declaringClass, this.member?.key, type);
  }

  /** `src/signup.ts:12`. */
  placeIn(root: string): string | undefined {
    return typeof this.origin === 'function' ? locate(this.origin, root) : this.origin;
  }

  /** `SignupService (src/signup.ts:12)`. */
  describeIn(root: string): string {
    const place = this.placeIn(root);
    return place ? `${this.label} (${place})` : this.label;
  }
}

function withProvided(own: readonly Token[], provides: Token | readonly Token[]): Token[] {
  return [...new Set([...own, ...[provides].flat().filter(isToken).flatMap(lineageOf)])];
}

function statesOnlyDependencies(declaration: Declaration): boolean {
  const { bean, annotations } = declaration;
  for (const option in bean) if (option !== 'inject') return false;
  // Only the annotations of a stereotype have its options as their attributes.
  for (let at = 0; at < annotations.length; at++) if (annotations[at]!.attributes !== bean) return false;
  return isBare(declaration);
}

export function lowerFirst(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}
