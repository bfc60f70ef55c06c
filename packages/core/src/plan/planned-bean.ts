import type { BeanDefinition } from '../conditions/condition.js';
import type { AnnotatedMetadata } from '../metadata/annotated.js';
import type { Declaration, MemberDeclaration } from '../metadata/declaration.js';
import type { Class, Token } from '../tokens/token.js';
import { type Candidate, NONE } from './candidate.js';

/** A bean that the plan will create. */
export interface PlannedBean extends BeanDefinition {
  readonly type: Token | undefined;
  readonly scope: string;
  readonly isLazy: boolean;
  readonly isPrimary: boolean;
  /** Every bean that it is given, through a provider or an expression too. */
  readonly dependencies: readonly PlannedBean[];
  readonly metadata: AnnotatedMetadata;
}

/** What to pass for one injection point. A number is the position of a bean among the consumer's `needs`. */
export type Injection =
  | number
  | { readonly kind: 'constant'; readonly value: unknown }
  | { readonly kind: 'context' }
  | { readonly kind: 'list'; readonly slots: readonly number[] }
  | { readonly kind: 'provider'; readonly beans: readonly Blueprint[]; readonly isList: boolean }
  | {
      readonly kind: 'value';
      readonly slots: ReadonlyMap<string, number>;
      compute(bean: (name: string) => unknown, initial?: unknown): unknown;
      /** The text of a `@Value` whose type is neither stated nor emitted. */
      readonly untyped: string | undefined;
    };

export interface MemberInjection {
  readonly member: Pick<MemberDeclaration, 'key' | 'kind' | 'access'>;
  readonly injections: readonly Injection[];
}

/** The beans to obtain before something can be made or filled in, and where each goes. */
export interface Supplies {
  readonly needs: Blueprint[];
  provided?: Blueprint[];
  members?: MemberInjection[];
}

/** A planned bean with the instructions for creating it. */
export class Blueprint implements PlannedBean, Supplies {
  declare readonly candidate: Candidate;
  declare readonly name: string;
  declare readonly types: readonly Token[];
  declare readonly declaration: Declaration;
  declare readonly scope: string;
  /** Its position in the plan. */
  declare readonly turn: number;
  /** How many parents its context has, which tells a parent's bean from an own one. */
  declare readonly depth: number;
  declare needs: Blueprint[];
  /** Absent: the arguments are exactly the `needs`. */
  declare args?: readonly Injection[];
  declare provided?: Blueprint[];
  declare members?: MemberInjection[];
  /** The bean methods of the same class that this one's source seems to call. */
  declare calls?: Blueprint[];

  constructor(candidate: Candidate, name: string, turn: number, depth: number) {
    this.candidate = candidate;
    this.name = name;
    this.types = candidate.types;
    this.declaration = candidate.declaration;
    this.scope = candidate.declaration.scope ?? 'singleton';
    this.turn = turn;
    this.depth = depth;
    this.needs = [];
  }

  get label(): string {
    return this.candidate.label;
  }

  get type(): Token | undefined {
    return this.candidate.type;
  }

  get declaringClass(): Class | undefined {
    return this.candidate.declaringClass;
  }

  get isLazy(): boolean {
    const { declaration, member, parents } = this.candidate;
    return declaration.lazy ?? (member !== undefined && parents![0]!.declaration.lazy === true);
  }

  get isPrimary(): boolean {
    return this.declaration.primary === true;
  }

  /** Consumers get a proxy for it, so it need not exist before them. */
  get isScoped(): boolean {
    return this.scope !== 'singleton' && this.scope !== 'prototype';
  }

  get dependencies(): readonly Blueprint[] {
    return [...new Set([...this.needs, ...(this.provided ?? NONE), ...(this.calls ?? NONE)])];
  }

  get metadata(): AnnotatedMetadata {
    return this.candidate.metadata;
  }
}

/** By `@Order`, unordered ones last, and otherwise as they stand. */
export function inOrder(beans: readonly Blueprint[]): Blueprint[] {
  const orderOf = ({ declaration }: Blueprint): number => declaration.order ?? Number.MAX_VALUE;
  return beans.toSorted((a, b) => orderOf(a) - orderOf(b));
}
