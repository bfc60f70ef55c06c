// A decorator puts a wrapper in a method's place, and the wrapper asks its object what to run. That is settled for each
// class as a whole, so that inheritance and the order of nesting do not depend on where a decorator was written.
import { callSitesAbove } from '../resources/caller.js';
import { isAsync } from '../resources/source-text.js';
import type { Class } from '../tokens/token.js';
import { type AnnotatedMetadata, metadataOf } from './annotated.js';
import { type DeclaredInterceptor, NONE } from './declaration.js';
import { byKind, emittedFor, type Heritage, heritageOf, type Member } from './inheritance.js';

interface Step {
  readonly interceptor: DeclaredInterceptor;
  readonly around: Function;
  readonly method: string | symbol;
  readonly isAsync: boolean;
  readonly metadata: AnnotatedMetadata;
}

/** For one class: the interceptors that it uses, and what each of its wrappers runs, outermost first. */
export interface Interception {
  readonly interceptors: readonly DeclaredInterceptor[];
  readonly steps: ReadonlyMap<Function, readonly Step[]>;
}

interface State {
  readonly steps: Interception['steps'];
  readonly beans: ReadonlyMap<DeclaredInterceptor, unknown>;
}

const STATE = Symbol('interceptors');
const wrapped = new WeakMap<Function, Function>();
const known = new WeakMap<Heritage, Interception>();
const UNINTERCEPTED: Interception = { interceptors: NONE, steps: new Map() };

/** Turns an object's wrappers on. */
export function activate(instance: object, { steps }: Interception, beans: State['beans']): void {
  Object.defineProperty(instance, STATE, { value: { steps, beans } satisfies State, configurable: true });
}

/** A wrapper for the method, unless it is one. With `guard`, it refuses to run on an object that is not a bean. */
export function wrap(method: Function, guard?: string): Function {
  if (wrapped.has(method)) return method;
  const wrapper = function (this: { [STATE]?: State } | undefined, ...args: unknown[]): unknown {
    const state = this?.[STATE];
    if (state === undefined && guard)
      throw new Error(`@${guard}() on ${method.name} works only on a bean, once its constructor has returned.`);
    return run(state?.steps.get(wrapper) ?? NONE, 0, state!, this, method, args);
  };
  // Other libraries keep their metadata on the function.
  const reflect = Reflect as any;
  for (const key of reflect.getOwnMetadataKeys(method))
    reflect.defineMetadata(key, reflect.getOwnMetadata(key, method), wrapper);
  Object.defineProperties(Object.assign(wrapper, method), {
    name: { value: method.name },
    length: { value: method.length },
  });
  wrapped.set(wrapper, method);
  return wrapper;
}

function run(
  steps: readonly Step[],
  index: number,
  state: State,
  target: unknown,
  code: Function,
  args: unknown[],
): unknown {
  const step = steps[index];
  if (step === undefined) return Reflect.apply(code, target, args);
  const proceed = (other?: unknown): unknown =>
    run(steps, index + 1, state, target, code, Array.isArray(other) && !isCalledByPromise(proceed) ? other : args);
  return step.around(state.beans.get(step.interceptor), proceed, {
    target,
    method: step.method,
    args,
    isAsync: step.isAsync,
    metadata: step.metadata,
  });
}

/** `query.then(proceed)` hands over the query's rows, which are not meant as arguments. */
function isCalledByPromise(proceed: Function): boolean {
  const [caller] = callSitesAbove(proceed, 1);
  return !caller || caller.isAsync() || caller.getFileName()?.startsWith('node:internal/') === true;
}

/** Whether the callers of a method expect a promise. */
function promises(method: Function, member: Member | undefined): boolean {
  return (
    isAsync(wrapped.get(method) ?? method) ||
    (member !== undefined && (isAsync(member.method) || emittedFor('design:returntype', member) === Promise))
  );
}

/** Wraps the async methods that a class has itself, so that they refuse to run on an object that is not a bean. */
export function guardMethods({ prototype }: Class<any>, guard: string): void {
  for (const key of Object.getOwnPropertyNames(prototype))
    if (isAsync(Object.getOwnPropertyDescriptor(prototype, key)!.value))
      define(prototype, key, wrap(prototype[key], guard));
}

export function interceptionOf(type: unknown): Interception {
  const heritage = typeof type === 'function' ? heritageOf(type) : undefined;
  if (!heritage || !(isIntercepted(heritage) || heritage.members.some(isIntercepted))) return UNINTERCEPTED;
  return known.get(heritage) ?? known.set(heritage, arrange(type as Class, heritage)).get(heritage)!;
}

function isIntercepted({ interceptors = NONE }: Heritage | Member): boolean {
  return interceptors.length > 0;
}

function arrange(type: Class<any>, { members, interceptors: onClass }: Heritage): Interception {
  const steps = new Map<Function, Step[]>();
  const methods = members.filter(({ kind, isStatic }) => kind === 'method' && !isStatic);
  const byKey = new Map(methods.filter(({ access }) => !access).map((member) => [member.key, member]));
  const keys = new Set([...byKey.keys(), ...(onClass.length > 0 ? methodNamesOf(type) : NONE)]);
  const all = [
    ...[...keys].map((key) => [key, byKey.get(key)] as const),
    ...methods.filter(({ access }) => access).map((member) => [member.key, member] as const),
  ];

  for (const [key, member] of all) {
    const method: unknown = member?.access ? member.method : type.prototype[key];
    if (typeof method !== 'function') continue;
    const own = member?.interceptors ?? NONE;
    const isPlain = !promises(method, member);
    const covering = member?.access
      ? NONE
      : byKind(own, onClass)
          .slice(own.length)
          .filter((each) => !isPlain || each.aroundPlain);
    const wrappers = member && (member.access || isReached(member, method)) ? (member.wrappers ?? NONE) : NONE;
    // Another library's wrapper may lie between two of ours. Each interceptor stays at its own, or moves outwards.
    let depth = 0;
    for (const interceptor of inNestingOrder([...covering, ...own]).reverse()) {
      const at = (wrappers as readonly unknown[]).indexOf(interceptor.wrapper);
      depth = Math.max(depth, at < 0 ? wrappers.length : at);
      const wrapper = wrappers[depth] ?? define(type.prototype, key, wrap(type.prototype[key]));
      const around =
        isPlain && !(own as readonly unknown[]).includes(interceptor) ? interceptor.aroundPlain! : interceptor.around;
      const step = {
        interceptor,
        around,
        method: key,
        isAsync: !isPlain,
        metadata: metadataOf(type, key).within(interceptor.enclosing),
      };
      steps.set(wrapper, [step, ...(steps.get(wrapper) ?? NONE)]);
    }
  }
  return {
    steps,
    interceptors: [...new Set([...onClass, ...[...steps.values()].flat().map(({ interceptor }) => interceptor)])],
  };
}

/** Those that state their place are sorted among themselves. The others stay where they are written. */
function inNestingOrder(written: readonly DeclaredInterceptor[]): DeclaredInterceptor[] {
  const placed = written.filter(({ order }) => order !== undefined).sort((a, b) => a.order! - b.order!);
  return written.map((each) => (each.order === undefined ? each : placed.shift()!));
}

/** Whether a call of `method` comes to the decorated one, as it does unless that is overridden. */
function isReached({ holders, key }: Member, method: Function): boolean {
  const decorated: unknown = (holders[0] as Class<any>).prototype[key];
  return method === decorated || wrapped.get(method) === decorated;
}

function methodNamesOf({ prototype }: Class<any>): string[] {
  const isMethod = new Map<string, boolean>([['constructor', false]]);
  for (let holder = prototype; holder && Object.getPrototypeOf(holder); holder = Object.getPrototypeOf(holder))
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder)))
      if (!isMethod.has(key)) isMethod.set(key, typeof value === 'function');
  return [...isMethod.keys()].filter((key) => isMethod.get(key));
}

function define(prototype: any, key: string | symbol, value: Function): Function {
  if (prototype[key] !== value) Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
  return value;
}
