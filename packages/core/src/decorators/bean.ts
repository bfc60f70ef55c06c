import type { BeanSpec } from '../metadata/declaration.js';
import type { Dependency } from '../tokens/dependency.js';
import { isToken, type Token } from '../tokens/token.js';
import { COMPONENT_OPTIONS, type ComponentOptions, type Fit, type InjectList } from './component.js';
import { decorator, ON_METHOD } from './decorator.js';
import { checkOptions } from './options.js';
import type { Decorator } from './target.js';
import { requireCall } from './uncalled.js';

/** The options of `@Bean`, apart from `inject`. */
export interface BeanOptions extends Omit<ComponentOptions, 'name'> {
  /** The bean's name; by default the method's. In a list, the others are aliases. */
  readonly name?: string | readonly string[];
  /** The bean's type. Needed unless emitted metadata names a class as the return type. */
  readonly type?: Token;
  /** A method of the result to call, and await, once it is made. */
  readonly initMethod?: string;
  /** A method of the result to call on close, in place of `Symbol.asyncDispose` or `dispose`. `''` calls none. */
  readonly destroyMethod?: string;
}

type Method = (...args: any) => unknown;

/** A method decorator that checks the parameters against an `inject` list. */
export interface InjectingMethodDecorator<D extends readonly Dependency[]> {
  <M extends Method>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<M> & Fit<D, Parameters<M>>,
  ): void;
  <M extends Method>(method: M & Fit<D, Parameters<M>>, context: ClassMethodDecoratorContext): void;
}

const OPTIONS = new Set([...COMPONENT_OPTIONS, 'type', 'initMethod', 'destroyMethod']);

/** Makes a method's result a bean. The method may be async. */
export function Bean<const D extends readonly Dependency[]>(
  options: BeanOptions & { readonly inject: InjectList<D> },
): InjectingMethodDecorator<D>;
export function Bean(
  options?: string | readonly string[] | Token | (BeanOptions & { readonly inject?: undefined }),
): Decorator;
export function Bean(...args: unknown[]): Decorator {
  requireCall('Bean', args, true);
  const [given] = args;
  const isName = typeof given === 'string' || (Array.isArray(given) && typeof given[0] === 'string');
  const options = (isName ? { name: given } : isToken(given) ? { type: given } : (given ?? {})) as BeanOptions;
  checkOptions('Bean', options, OPTIONS);
  const [name, ...aliases] = [options.name ?? [], options.aliases ?? []].flat();
  const spec = (Array.isArray(options.name) ? { ...options, name, aliases } : options) as BeanSpec;
  return decorator('Bean', ON_METHOD, spec, ({ member }) => {
    if (member!.access) throw new TypeError(`@Bean() cannot stand on the private method ${String(member!.key)}.`);
    member!.bean = spec;
  });
}

/** Calls the method once the bean's dependencies are injected. Consumers wait for it if it is async. */
export function PostConstruct(): Decorator;
export function PostConstruct(...args: unknown[]): Decorator {
  return hook('PostConstruct', 'postConstruct', args);
}

/** Calls the method on close, before the bean's dependencies are closed. */
export function PreDestroy(): Decorator;
export function PreDestroy(...args: unknown[]): Decorator {
  return hook('PreDestroy', 'preDestroy', args);
}

function hook(name: string, flag: 'postConstruct' | 'preDestroy', args: unknown[]): Decorator {
  requireCall(name, args);
  return decorator(name, ON_METHOD, undefined, ({ member }) => {
    if (member!.isStatic) throw new TypeError(`@${name}() cannot stand on the static method ${String(member!.key)}.`);
    member![flag] = true;
  });
}
