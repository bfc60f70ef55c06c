import type { ConditionOutcome } from '../conditions/condition.js';
import type { BoundCondition } from '../conditions/evaluate.js';
import { AnnotatedMetadata } from '../metadata/annotated.js';
import { type ClassDeclaration, type Declaration, emitted, type MemberDeclaration } from '../metadata/declaration.js';
import { type HeldMember, membersOf } from '../metadata/members.js';
import { withAliases } from '../tokens/aliases.js';
import type { Want } from '../tokens/dependency.js';
import { type Class, isToken, lineageOf, nameOf, type Token } from '../tokens/token.js';
import type { Question } from './waiting.js';

export interface RecordedOutcome extends ConditionOutcome {
  readonly condition: string;
  /** The keys that the condition read. */
  readonly properties?: readonly string[];
  /** The condition threw, which is reported as a problem of its own. */
  readonly isError?: boolean;
}

/** `blocked` waits for its class or importer; `waiting` waits for other beans. */
export type State = 'unasked' | 'blocked' | 'waiting' | 'accepted' | 'rejected';

/** An argument or property in an `@ImportResource` file. */
export type ResourceValue = Want | { readonly ref: string } | { readonly constant: unknown };

/** How a bean is made, when not by a decorated class or method. */
export type Recipe =
  | { readonly kind: 'instance'; readonly instance: unknown }
  | {
      readonly kind: 'resource';
      readonly target: Function;
      readonly args: readonly ResourceValue[] | undefined;
      readonly properties: readonly (readonly [string, ResourceValue])[];
    };

export const NONE: readonly never[] = Object.freeze([]);
const UNDECORATED: Declaration = { annotations: [] };

/** A class or method that may become a bean, and what planning has decided about it. */
export class Candidate {
  declare readonly label: string;
  declare readonly name: string;
  declare readonly type: Token | undefined;
  declare readonly types: readonly Token[];
  declare readonly declaration: Declaration;
  /** The class itself, or the one that declares the method. */
  declare readonly declaringClass: Class | undefined;
  /** Registered or scanned by the context itself, so it needs no importer. */
  declare isDirect: boolean;
  declare state: State;
  declare turn: number;
  /** Conditions can see it in the registry. */
  declare isListed: boolean;

  declare member?: MemberDeclaration;
  declare recipe?: Recipe;
  /** The decorated members of a class candidate. */
  declare members?: readonly HeldMember[];
  /** Its importers, or a method's class. One must be live. */
  declare parents?: Candidate[];
  declare methods?: Candidate[];
  /** An auto-configuration. */
  declare isDeferred?: boolean;
  declare isExcluded?: boolean;
  /** Where it was written, when it has no class to ask. */
  declare place?: string;
  /** The module of an auto-configuration that was never imported. */
  declare unloadedFile?: string;

  declare conditions?: readonly BoundCondition[];
  declare outcomes?: RecordedOutcome[];
  declare questions?: readonly Question[];
  declare asksOnlyPresence?: boolean;
  declare supplies?: Question[];
  declare dependents?: Set<Candidate>;
  declare openUntil?: number;

  constructor(
    label: string,
    name: string,
    type: Token | undefined,
    declaration: Declaration = UNDECORATED,
    declaringClass?: Class,
  ) {
    this.label = label;
    this.name = name;
    this.type = type;
    const provides = declaration.bean?.provides;
    const own = type === undefined ? NONE : lineageOf(type);
    this.types = withAliases(
      provides === undefined ? own : [...new Set([...own, ...[provides].flat().filter(isToken).flatMap(lineageOf)])],
    );
    this.declaration = declaration;
    this.declaringClass = declaringClass;
    this.isDirect = false;
    this.state = 'unasked';
    this.turn = -1;
    this.isListed = false;
  }

  static ofClass(type: Class, declaration: ClassDeclaration | undefined): Candidate {
    const label = nameOf(type);
    const candidate = new Candidate(label, declaration?.bean?.name ?? lowerFirst(label), type, declaration, type);
    if (declaration?.members !== undefined || Object.getPrototypeOf(type) !== Function.prototype) {
      candidate.members = membersOf(type);
      candidate.methods = candidate.members
        .filter(({ member }) => member.bean)
        .map((held) => Candidate.#ofMethod(candidate, held));
    }
    return candidate;
  }

  static #ofMethod(owner: Candidate, { member, holder }: HeldMember): Candidate {
    const { name = String(member.key), type, provides } = member.bean!;
    const returned = emitted('returntype', member.isStatic ? holder : (holder.prototype as object), member.key);
    const known = [type, returned === Object || returned === Promise ? undefined : returned, ...[provides].flat()].find(
      isToken,
    );
    const candidate = new Candidate(`${owner.label}#${String(member.key)}`, name, known, member, holder);
    candidate.member = member;
    candidate.parents = [owner];
    return candidate;
  }

  /** A class's default name gives way to others; a stated name or a method's does not. */
  get isNameStated(): boolean {
    return this.member !== undefined || this.declaration.bean?.name !== undefined;
  }

  get isDecided(): boolean {
    return this.state === 'accepted' || this.state === 'rejected';
  }

  get metadata(): AnnotatedMetadata {
    return new AnnotatedMetadata(this.declaration, this.declaringClass, this.member?.key, this.type);
  }

  /** The function whose place in the source stands for this candidate. */
  get code(): Function | undefined {
    return this.member?.method ?? this.declaringClass;
  }

  /** Why it is absent: its own failed condition, or that of the class or importer that took it along. */
  get failures(): RecordedOutcome[] {
    const seen = new Set<Candidate>([this]);
    for (const candidate of seen) {
      const failed = candidate.outcomes?.filter(({ match }) => !match) ?? [];
      if (failed.length > 0) {
        return candidate === this
          ? failed
          : failed.map((each) => ({ ...each, message: `${candidate.label} is off: ${each.message}` }));
      }
      for (const parent of candidate.parents ?? []) if (parent.state !== 'accepted') seen.add(parent);
    }
    return [];
  }
}

export function lowerFirst(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}
