import type { AnnotatedMetadata } from '../metadata/annotated.js';
import { guardMethods, wrap } from '../metadata/interception.js';
import type { Dependency, Injected } from '../tokens/dependency.js';
import { annotate, decorator, ON_BEAN } from './decorator.js';
import { checkOptions } from './options.js';
import type { Decorator } from './target.js';

/** The call that an interceptor stands around. */
export interface Invocation {
  /** The bean. */
  readonly target: any;
  readonly method: string | symbol;
  readonly args: readonly unknown[];
  /** Whether the method is known to return a promise, so that its callers expect a rejection and not a throw. */
  readonly isAsync: boolean;
  /** The method's annotations. The one that brought the interceptor is among them, even if it stands on the class. */
  readonly metadata: AnnotatedMetadata;
}

/** Runs in a method's place. `proceed` goes on towards the method, with other arguments if it is given a list. */
export type Interceptor<Bean> = (bean: Bean, proceed: (args?: any) => unknown, invocation: Invocation) => unknown;

/** The options of `intercept`. */
export interface InterceptorOptions<Bean> {
  /** Lower is further out; see `InterceptorOrder`. Without it, the interceptor nests where it is written. */
  readonly order?: number;
  /** On a class, covers the methods that are not `async`: their callers may not expect a promise. */
  readonly aroundPlain?: Interceptor<Bean>;
}

/** The places of Vernal's own interceptors, from the outside in. */
export const InterceptorOrder = Object.freeze({ OBSERVATION: 100, ACCESS: 200, CACHE: 300, TRANSACTION: 400 });

const OPTIONS = new Set(['order', 'aroundPlain']);

/**
 * Runs `around` in place of a method, with a bean that is planned like any other dependency. Calls on `this` are
 * intercepted too. On a class it covers the `async` methods, inherited ones and those of subclasses too, that have no
 * interceptor of the same name. A function as the last argument is `aroundPlain`.
 */
export function intercept<D extends Dependency>(
  name: string,
  dependency: D,
  around: Interceptor<Injected<D>>,
  options: InterceptorOptions<Injected<D>> | Interceptor<Injected<D>> = {},
): Decorator {
  const settings = typeof options === 'function' ? { aroundPlain: options } : options;
  checkOptions('intercept', settings, OPTIONS);
  const { order, aroundPlain } = settings;
  if (typeof around !== 'function' || (order !== undefined && !Number.isFinite(order)))
    throw new TypeError('intercept() takes a name, a dependency and a function, and a number as its order.');

  return decorator('Intercepted', ON_BEAN, { value: name }, (target, { enclosing }) => {
    const { member, declaration } = target;
    if (member?.isStatic) throw new TypeError(`@${name}() cannot stand on a static method.`);
    if (member === undefined) guardMethods(target.type!, name);
    else if (!(member.wrappers ??= []).includes((target.method = wrap(target.method!, name))))
      member.wrappers.push(target.method);
    const own = { name, attributes: {}, isInherited: true };
    const interceptor = {
      name,
      dependency,
      order,
      around,
      aroundPlain,
      enclosing: [...enclosing, own],
      wrapper: target.method,
    };
    (declaration.interceptors ??= []).unshift(interceptor);
    annotate(target, own);
  });
}
