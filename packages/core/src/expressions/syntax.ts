import type { Literal } from './tokens.js';

/** What is done to the value so far, in a chain such as `shop.tags[0].trim()`. */
export type Step = { readonly offset: number; readonly isSafe?: boolean } & (
  | { readonly kind: 'property'; readonly name: string }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Node[] }
  | { readonly kind: 'index'; readonly index: Node }
  | { readonly kind: 'select'; readonly which: 'all' | 'first' | 'last'; readonly test: Node }
  | { readonly kind: 'project'; readonly item: Node }
);

export interface Operation {
  readonly operator: string;
  readonly operand: Node;
  readonly offset: number;
}

/** Runs of operators and steps are flat lists, so only real nesting makes the tree deep. */
export type Node = { readonly offset: number } & (
  | { readonly kind: 'literal'; readonly value: Literal }
  | { readonly kind: 'list'; readonly items: readonly Node[] }
  | { readonly kind: 'map'; readonly pairs: readonly (readonly [Node, Node])[] }
  | { readonly kind: 'bean' | 'system' | 'type'; readonly name: string }
  | { readonly kind: 'this' }
  | { readonly kind: 'chain'; readonly start: Node; readonly steps: readonly Step[] }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Node }
  | { readonly kind: 'binary'; readonly first: Node; readonly rest: readonly Operation[] }
  | { readonly kind: 'elvis'; readonly value: Node; readonly fallback: Node }
  | { readonly kind: 'ternary'; readonly test: Node; readonly yes: Node; readonly no: Node }
);
