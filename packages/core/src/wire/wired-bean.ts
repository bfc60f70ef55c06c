import type { Candidate } from '../candidates/candidate.js';
import type { PlannedBean } from '../extensions/plan-view.js';
import type { AnnotatedMetadata } from '../metadata/annotated.js';
import {
  type Declaration,
  type DeclaredInterceptor,
  type DeclaredListener,
  type MemberDeclaration,
  NONE,
} from '../metadata/declaration.js';
import type { Class, Token } from '../tokens/token.js';

/** What to pass for one injection point. A number is the position of a bean among the consumer's `needs`. */
export type Injection =
  | number
  | { readonly kind: 'constant'; readonly value: unknown }
  | { readonly kind: 'list'; readonly slots: readonly number[] }
  | { readonly kind: 'provider'; readonly beans: readonly WiredBean[]; readonly isList: boolean }
  | {
      readonly kind: 'value';
      /** The beans that its expression names. A lazy one is obtained only if the expression comes to it. */
      readonly beans: ReadonlyMap<string, number | WiredBean>;
      compute(bean: (name: string) => unknown, initial?: unknown): unknown;
      /** The text of a `@Value` whose type is neither stated nor emitted. */
      readonly untyped: string | undefined;
    };

export type InjectedMember = Pick<MemberDeclaration, 'key' | 'kind' | 'access'>;

/** Something of an object's class that takes beans or values. */
export type Recipient = InjectedMember | DeclaredInterceptor | NonNullable<DeclaredListener['through']>;

/** The beans to obtain before something can be made or filled in, and where each goes. */
export interface Wiring {
  readonly needs: readonly WiredBean[];
  /** Those of its needs that arrive as proxies, if any do. */
  readonly scoped: readonly WiredBean[] | undefined;
  /** The beans that it may obtain later, through a provider or an expression. */
  readonly provided: readonly WiredBean[];
  /** The bean methods of the same class that its source calls. */
  readonly calls: readonly WiredBean[];
  readonly args: readonly Injection[];
  readonly recipients: ReadonlyMap<Recipient, readonly Injection[]> | undefined;
}

export const UNWIRED = {
  needs: NONE,
  scoped: undefined,
  provided: NONE,
  calls: NONE,
  args: NONE,
  recipients: undefined,
} satisfies Wiring;

/** A planned bean, with the instructions for creating it. */
export class WiredBean implements PlannedBean {
  declare readonly candidate: Candidate;
  declare readonly name: string;
  declare readonly types: readonly Token[];
  declare readonly declaration: Declaration;
  declare readonly scope: string;
  /** Consumers get a proxy for it, so it need not exist before them. */
  declare readonly isScoped: boolean;
  /** A singleton that is created at the start. */
  declare readonly isEager: boolean;
  /** Its position in the plan. */
  declare readonly turn: number;
  /** How many parents its context has, which tells a parent's bean from an own one. */
  declare readonly depth: number;
  /** Set once, by the wire stage: beans refer to each other, so all must exist first. */
  declare wiring: Wiring;

  constructor(candidate: Candidate, name: string, turn: number, depth: number) {
    const { declaration } = candidate;
    this.candidate = candidate;
    this.name = name;
    this.types = candidate.types;
    this.declaration = declaration;
    this.scope = declaration.scope ?? 'singleton';
    this.isScoped = this.scope !== 'singleton' && this.scope !== 'prototype';
    this.isEager = this.scope === 'singleton' && (candidate.isPlain || !this.isLazy);
    this.turn = turn;
    this.depth = depth;
    this.wiring = UNWIRED;
  }

  get label(): string {
    return this.candidate.label;
  }

  get aliases(): readonly string[] {
    return this.candidate.aliases;
  }

  get type(): Token | undefined {
    return this.candidate.type;
  }

  get declaringClass(): Class | undefined {
    return this.candidate.declaringClass;
  }

  get isLazy(): boolean {
    const { recipe } = this.candidate;
    return this.declaration.lazy ?? (recipe.kind === 'method' && recipe.owner.declaration.lazy === true);
  }

  get isPrimary(): boolean {
    return this.declaration.primary === true;
  }

  get isReplacement(): boolean {
    return this.candidate.recipe.kind === 'instance';
  }

  get dependencies(): readonly WiredBean[] {
    const { needs, provided, calls } = this.wiring;
    return [...new Set([...needs, ...provided, ...calls])];
  }

  get metadata(): AnnotatedMetadata {
    return this.candidate.metadata;
  }
}

/** By `@Order`, unordered ones last, and otherwise as they stand. */
export function inOrder(beans: readonly WiredBean[]): WiredBean[] {
  const orderOf = ({ declaration }: WiredBean): number => declaration.order ?? Number.MAX_VALUE;
  return beans.toSorted((a, b) => orderOf(a) - orderOf(b));
}
