import type { Candidate } from '../candidates/candidate.js';
import { NONE } from '../metadata/declaration.js';
import type { Member } from '../metadata/inheritance.js';
import { VernalError } from '../problems/problem.js';
import { isAsync } from '../resources/source-text.js';
import type { BeanSource } from './creation.js';

/** For a patched static method: what it stands for in each container that is running a static bean method now. */
const staticCalls = new WeakMap<Function, (() => unknown)[]>();

/** Makes a call of a bean method give the container's bean, rather than a second instance. */
export class BeanCalls {
  /** The methods that have returned a promise, whose callers therefore expect one. */
  readonly promising = new Set<Candidate>();
  #methods: Map<Candidate, Candidate[]> | undefined;

  constructor(private readonly source: BeanSource) {}

  redirect(instance: object, owner: Candidate): void {
    for (const method of this.#methodsOf(owner, false))
      Object.defineProperty(instance, method.member!.key, {
        value: () => this.#call(method),
        writable: true,
        configurable: true,
      });
  }

  /** A class is shared by all contexts, so its static methods are redirected only until the result is called. */
  redirectStatics(owner: Candidate): () => void {
    const undoers = this.#methodsOf(owner, true).map((method) => {
      const { key, holders } = method.member!;
      const calls = staticCalls.get(Reflect.get(holders[0], key)) ?? patch(holders[0], key);
      const call = (): unknown => this.#call(method);
      calls.push(call);
      return () => calls.splice(calls.indexOf(call), 1);
    });
    return () => undoers.forEach((undo) => undo());
  }

  #methodsOf(owner: Candidate, isStatic: boolean): readonly Candidate[] {
    if (this.#methods === undefined) {
      this.#methods = new Map();
      for (const { candidate } of this.source.explainer.reasons.decisions) {
        const { recipe } = candidate;
        if (recipe.kind === 'method')
          (this.#methods.get(recipe.owner) ?? this.#methods.set(recipe.owner, []).get(recipe.owner)!).push(candidate);
      }
    }
    return this.#methods.get(owner)?.filter(({ member }) => member!.isStatic === isStatic) ?? NONE;
  }

  /** For a method that stepped aside, the bean is the one that it gave way to. */
  #call(method: Candidate): unknown {
    const { catalog, explainer } = this.source;
    const planned = catalog.of(method);
    const matches = planned ? [planned] : method.type ? catalog.choose(method.type) : NONE;
    if (matches.length !== 1) {
      const reasons = explainer.reasons.whyAbsent(method).map(({ message }) => message);
      throw new VernalError({
        description: `${method.label} was called, but it is not a bean: ${reasons.join(', and ')}.`,
        action: 'Inject the bean as optional(…) instead.',
      });
    }
    const isPromised = isAsync(method.member!.method) || this.promising.has(method);
    return isPromised ? this.source.getAsync(matches[0]!).then(([bean]) => bean) : this.source.get(matches[0]!);
  }
}

const originals = new WeakMap<Function, Function>();

function patch(holder: any, key: string | symbol): (() => unknown)[] {
  const original: Function = holder[key];
  const calls: (() => unknown)[] = [];
  holder[key] = function (this: unknown, ...args: unknown[]): unknown {
    return calls.length > 0 ? calls.at(-1)!() : Reflect.apply(original, this, args);
  };
  staticCalls.set(holder[key], calls);
  originals.set(holder[key], original);
  return calls;
}

/** The class's own method, past the redirection. */
export function beanMethodOf(owner: any, { key, isStatic }: Member): Function {
  return isStatic ? (originals.get(owner[key]) ?? owner[key]) : (Object.getPrototypeOf(owner)?.[key] ?? owner[key]);
}
