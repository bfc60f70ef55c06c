import type { BeanSpec } from '../metadata/declaration.js';
import { callerOf } from '../resources/caller.js';
import type { Dependency, Injected } from '../tokens/dependency.js';
import type { Class, Token } from '../tokens/token.js';
import { annotate, decorator, ON_CLASS } from './decorator.js';
import { checkOptions } from './options.js';
import type { Decorator } from './target.js';
import { uncalled } from './uncalled.js';

/** The dependencies for a constructor or method. A function defers them, for files that import each other. */
export type InjectList<D extends readonly Dependency[]> = D | (() => D);

export type Arguments<D extends readonly Dependency[]> = { -readonly [K in keyof D]: Injected<D[K]> };

/** Resolves to `unknown`, which accepts anything, exactly when the dependencies fit the parameters. */
export type Fit<D extends readonly Dependency[], Params> =
  Arguments<D> extends Params ? unknown : { 'the inject list does not fit the parameters; it supplies': Arguments<D> };

/** A class decorator that checks the constructor against an `inject` list. */
export type InjectingDecorator<D extends readonly Dependency[]> = <C extends new (...args: any) => unknown>(
  target: C & Fit<D, ConstructorParameters<C>>,
  context?: ClassDecoratorContext,
) => void;

/** A class decorator for both decorator modes. */
export type ComponentDecorator = (target: Class, context?: ClassDecoratorContext) => void;

/** The options of `@Component` and its siblings, apart from `inject`. */
export interface ComponentOptions {
  /** The bean's name; by default the class's, with the first letter lowered. */
  readonly name?: string;
  /** Further names. */
  readonly aliases?: readonly string[];
  /** `false`: it is never injected by its type, and bean conditions do not count it by its type. */
  readonly autowireCandidate?: boolean;
  /** `false`: the same, but a qualifier still picks it. */
  readonly defaultCandidate?: boolean;
  /** Further tokens that the bean matches, besides its class and base classes. */
  readonly provides?: Token | readonly Token[];
}

/** The call forms of `@Component` and its siblings. `Extra` adds the options of a decorator that builds on it. */
export interface Stereotype<Extra = unknown> {
  <const D extends readonly Dependency[]>(
    options: ComponentOptions & Extra & { readonly inject: InjectList<D> },
  ): InjectingDecorator<D>;
  (options?: string | (ComponentOptions & Extra & { readonly inject?: undefined })): ComponentDecorator;
}

export const COMPONENT_OPTIONS = new Set([
  'name',
  'aliases',
  'provides',
  'inject',
  'autowireCandidate',
  'defaultCandidate',
]);

/** Told of each component as it is declared, while a scan is importing files. */
export const componentWatchers: Set<(type: Class) => void> = new Set();

const LATEST = 64;
const latest: Class[] = [];
let count = 0;

/** The components that were declared last, as those of the file that starts the application are. */
export const latestComponents: readonly Class[] = latest;

function component(name: string, options: unknown, file?: string): Decorator {
  if (typeof options === 'function') throw uncalled(name);
  const spec = (typeof options === 'string' ? { name: options } : (options ?? {})) as BeanSpec;
  checkOptions(name, spec, COMPONENT_OPTIONS);
  return decorator(name, ON_CLASS, spec, (target) => {
    const { owner, type } = target;
    owner.bean = owner.bean === undefined ? spec : { ...owner.bean, ...spec };
    if (file !== undefined) owner.file ??= file;
    if (name !== 'Component') annotate(target, { name: 'Component', attributes: spec });
    latest[count++ % LATEST] = type!;
    if (componentWatchers.size > 0) for (const watcher of componentWatchers) watcher(type!);
  });
}

/** Makes a class a bean that scans find. */
export const Component: Stereotype = (options?: unknown) => component('Component', options);

/** A `@Component` that holds business logic. */
export const Service: Stereotype = (options?: unknown) => component('Service', options);

/** A `@Component` that holds data access. */
export const Repository: Stereotype = (options?: unknown) => component('Repository', options);

/** A `@Component` that defines other beans with `@Bean` methods. */
export const Configuration: Stereotype = (options?: unknown) =>
  component('Configuration', options, callerOf(Configuration));
