import type { Environment } from '../config/environment.js';
import type { AnnotatedMetadata, AnnotationName } from '../metadata/annotated.js';
import type { Modules } from '../resources/modules.js';
import type { Resources } from '../resources/resources.js';
import type { Class, Token } from '../tokens/token.js';

export type ConfigurationPhase = 'PARSE_CONFIGURATION' | 'REGISTER_BEAN';

/** A condition's answer, with the reason that the report shows. */
export interface ConditionOutcome {
  readonly match: boolean;
  readonly message: string;
  /** What would change the answer, as an instruction without its full stop: `Set mail.host`. */
  readonly action?: string;
  /** Another name for `action`. */
  readonly cure?: string;
  /** The names of the beans that the answer rests on. */
  readonly beans?: readonly string[];
  /** The types that were looked for and not found, so that a report can go on to say why. */
  readonly missing?: readonly Token[];
}

export type ConditionResult = boolean | ConditionOutcome | Promise<boolean | ConditionOutcome>;

/** Picks beans out by one of `type`, `typeName`, `name` or `annotation`. Only `name` finds one that is kept from injection. */
export interface BeanQuery {
  readonly type?: Token;
  /** The name of a class or token that the bean matches. */
  readonly typeName?: string;
  readonly name?: string;
  /** On the bean's class or method. */
  readonly annotation?: AnnotationName;
  /** Beans of these types, or type names, do not count. */
  readonly ignored?: readonly (Token | string)[];
}

/** Beans that a condition asks about. Without `expects`, more beans could turn its answer either way. */
export interface BeanQuestion extends BeanQuery {
  readonly expects?: 'presence' | 'absence';
}

/** Decides whether a class or bean method takes part. */
export interface Condition {
  matches(context: ConditionContext, metadata: AnnotatedMetadata): ConditionResult;
  /** Absent: both. */
  readonly phase?: ConfigurationPhase;
  /** Lower runs first; `@Order` on the condition's class does the same. Absent: last, as declared. */
  readonly order?: number;
  /** Spring's spellings of `phase` and `order`. */
  getConfigurationPhase?(): ConfigurationPhase;
  getOrder?(): number;
  /** Runs ahead of all that lack it. */
  readonly priority?: boolean;
  /** Its name in the report; by default its class's. */
  readonly name?: string;
  /**
   * Makes the condition wait until every other candidate that could supply one of these beans is decided.
   * It then runs in the register phase only, and may be asked more than once.
   */
  asksAbout?(context: ConditionContext, metadata: AnnotatedMetadata): readonly BeanQuestion[];
}

/** A condition, its class, its `matches` function, or a conditional decorator such as `Profile('dev')`. */
export type ConditionLike = Condition | (new () => Condition) | Condition['matches'];

/** A bean as a condition sees it: defined, but not created. */
export interface BeanDefinition {
  readonly name: string;
  /** `Class` or `Class#method`. */
  readonly label: string;
  /** Every token that it matches. */
  readonly types: readonly Token[];
  readonly declaringClass: Class | undefined;
}

/** The beans defined so far. */
export interface BeanRegistry {
  containsBeanDefinition(name: string): boolean;
  getBeanNamesForType(type: Token): string[];
  getBeanDefinitionNames(): string[];
  find(query: BeanQuery): readonly BeanDefinition[];
  /** The bean that injection by this type would pick here, if it would pick exactly one. */
  findInjected(type: Token): BeanDefinition | undefined;
  /** The parent context's beans, which the methods above leave out. */
  readonly parent: BeanRegistry | undefined;
}

/** What a condition may look at. */
export interface ConditionContext {
  readonly registry: BeanRegistry;
  readonly environment: Environment;
  readonly resources: Resources;
  readonly modules: Modules;
}
