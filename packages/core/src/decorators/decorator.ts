// How a decorator is applied, under either calling convention, alone or inside a composed one.
import {
  type Annotation,
  type Attributes,
  type Declaration,
  declareAs,
  NONE,
  type TargetKind,
} from '../metadata/declaration.js';
import { refuseUncalled } from './uncalled.js';
import { type Decorator, describeTarget, isStandardCall, type Target, targetOf } from './target.js';

export const ON_CLASS: readonly TargetKind[] = ['class'];
export const ON_METHOD: readonly TargetKind[] = ['method'];
export const ON_BEAN: readonly TargetKind[] = ['class', 'method'];

/** The composed decorators that are being applied to a declaration. */
export interface Composition {
  /** Innermost first. */
  readonly enclosing: readonly Annotation[];
  /** The file that wrote the outermost. */
  readonly file?: string;
  readonly declaration?: Declaration;
}

const NO_ATTRIBUTES: Attributes = Object.freeze({});
const ALONE: Composition = { enclosing: NONE };
let composition = ALONE;

/** Makes a decorator that checks where it stands, calls `apply`, and records itself as an annotation. */
export function decorator(
  name: string,
  kinds: readonly TargetKind[],
  attributes: Attributes | undefined,
  apply: (target: Target, composition: Composition) => void,
): Decorator {
  return (subject, second, third) => {
    const target = checkedTarget(name, kinds, subject, second, third);
    const { method } = target;
    apply(target, compositionOf(target));
    annotate(target, { name, attributes: attributes ?? NO_ATTRIBUTES });
    if (target.method === method) return undefined;
    return isStandardCall(second) ? target.method : redefine(subject, second, { ...third, value: target.method });
  };
}

/** Makes a decorator that applies others, of any library, as if they were stacked in its place. */
export function composed(
  name: string,
  kinds: readonly TargetKind[],
  attributes: Attributes,
  decorators: readonly Decorator[],
  writtenIn: string | undefined,
): Decorator {
  return (subject, second, third) => {
    const target = checkedTarget(name, kinds, subject, second, third);
    const { declaration } = target;
    const [previous, { enclosing, file = writtenIn }] = [composition, compositionOf(target)];
    const earlier = declaration.annotations.length;
    declaration.file ??= file;
    composition = { enclosing: [{ name, attributes }, ...enclosing], file, declaration };
    try {
      const result = applyAll(decorators.toReversed(), target, subject, second, third);
      const brought = declaration.annotations.slice(0, declaration.annotations.length - earlier);
      const isInherited = !brought.some((each) => each.name === 'Component' || each.name === 'Conditional');
      // An interceptor of the same name is this very annotation.
      declaration.annotations = declaration.annotations.filter((each) => each.name !== name || !brought.includes(each));
      annotate(target, { name, attributes, isInherited });
      return result;
    } finally {
      composition = previous;
    }
  };
}

/** Hands each decorator what the one below it returned, and gives what the compiler expects of the whole stack. */
function applyAll(decorators: readonly Decorator[], target: Target, subject: any, second: any, third: any): unknown {
  if (target.kind === 'parameter') return decorators.forEach((each) => each(subject, second, third));
  if (target.kind !== 'class' && !isStandardCall(second)) {
    const given = third ?? Object.getOwnPropertyDescriptor(subject, second);
    const last = decorators.reduce((descriptor, each) => each(subject, second, descriptor) ?? descriptor, given);
    // Whoever applies decorators by hand may define the member from the descriptor that they passed.
    if (third && last && 'value' in third && 'value' in last) third.value = last.value;
    return last && redefine(subject, second, last);
  }
  if (second?.kind === 'field') {
    const initializers = decorators.flatMap((each) => each(subject, second) ?? NONE).reverse();
    if (initializers.length === 0) return undefined;
    return function (this: unknown, initial: unknown): unknown {
      return initializers.reduce((value, each) => each.call(this, value), initial);
    };
  }
  let current = subject;
  for (const each of decorators) {
    const result = each(current, second) ?? current;
    if (result === current) continue;
    current = second?.kind === 'accessor' ? { ...current, ...result } : result;
    if (target.kind === 'class') declareAs(current, target.owner);
  }
  return current === subject ? undefined : current;
}

function checkedTarget(
  name: string,
  kinds: readonly TargetKind[],
  subject: unknown,
  second: unknown,
  third: unknown,
): Target {
  refuseUncalled(subject);
  const target = targetOf(subject, second, third);
  if (kinds.includes(target.kind)) return target;
  throw new TypeError(`@${name}() belongs on a ${kinds.join(' or ')}, but stands on ${describeTarget(target)}.`);
}

function compositionOf({ declaration }: Target): Composition {
  return composition.declaration === declaration ? composition : ALONE;
}

/** Decorators run from the bottom up. */
export function annotate({ kind, declaration }: Target, annotation: Annotation): void {
  if (kind === 'parameter') return;
  // A spread would reserve room for sixteen more on every class.
  const below = declaration.annotations;
  declaration.annotations = below.length === 0 ? [annotation] : [annotation].concat(below);
}

/** A decorator that is called by hand has no compiler to define the member. */
function redefine(subject: object, key: string | symbol, changed: PropertyDescriptor): PropertyDescriptor {
  const descriptor = 'value' in changed ? { writable: true, configurable: true, ...changed } : changed;
  Object.defineProperty(subject, key, descriptor);
  return descriptor;
}
