import type { ConditionContext, ConditionLike } from '../conditions/condition.js';
import type { Environment } from '../config/environment.js';
import type { AnnotatedMetadata } from '../metadata/annotated.js';
import type { Dependency, Injected } from '../tokens/dependency.js';
import type { Class, Token } from '../tokens/token.js';

/** Name a subclass in `@Import` to choose classes while the application is planned. */
export abstract class ImportSelector {
  /** `metadata` is that of the importing class. */
  abstract selectImports(
    context: ConditionContext,
    metadata: AnnotatedMetadata,
  ): readonly Class[] | Promise<readonly Class[]>;
}

/** Name a subclass in `@Import` to define beans from properties. They are planned and explained like any other. */
export abstract class BeanRegistrar {
  abstract register(beans: BeanDefinitions, environment: Environment): unknown;
}

/** What a `BeanRegistrar` adds its beans to. */
export interface BeanDefinitions {
  add<T, const D extends readonly Dependency[] = []>(name: string, definition: RegisteredBean<T, D>): void;
}

/** A registrar's bean. Apart from `create`, each option means what it does in `@Bean`, or as a decorator. */
export interface RegisteredBean<T = unknown, D extends readonly Dependency[] = readonly Dependency[]> {
  readonly type: Token<T>;
  readonly inject?: D;
  /** Without it, `type` is constructed. */
  readonly create?: (...args: { -readonly [K in keyof D]: Injected<D[K]> }) => NoInfer<T> | PromiseLike<NoInfer<T>>;
  readonly provides?: Token | readonly Token[];
  readonly aliases?: readonly string[];
  readonly autowireCandidate?: boolean;
  readonly defaultCandidate?: boolean;
  readonly initMethod?: string;
  readonly destroyMethod?: string;
  readonly scope?: string;
  readonly lazy?: boolean;
  readonly primary?: boolean;
  readonly fallback?: boolean;
  readonly order?: number;
  readonly qualifiers?: readonly string[];
  readonly dependsOn?: readonly (string | Token)[];
  /** Such as `[ConditionalOnMissingBean()]`. */
  readonly conditions?: readonly ConditionLike[];
}
