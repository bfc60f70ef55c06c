export { aliasType } from './tokens/aliases.js';
export { type Class, token, type Token, type TypedToken } from './tokens/token.js';
export {
  all,
  type Dependency,
  type Injected,
  optional,
  type Provider,
  provider,
  qualified,
  type Requirement,
  value,
  type ValueType,
} from './tokens/dependency.js';

export type { AnnotatedMetadata, AnnotationName } from './metadata/annotated.js';
export type { Attributes } from './metadata/declaration.js';
export type { Decorator } from './metadata/target.js';

export { annotation, type AnnotationRules, defineAnnotation, type Expansion } from './decorators/annotation.js';
export { Bean, type BeanOptions, PostConstruct, PreDestroy } from './decorators/bean.js';
export {
  Component,
  type ComponentOptions,
  Configuration,
  Repository,
  Service,
  type Stereotype,
} from './decorators/component.js';
export { ComponentScan, Import, ImportResource, PropertySource } from './decorators/imports.js';
export { Inject as Autowired, Inject, Value } from './decorators/inject.js';
export { intercept } from './decorators/intercept.js';
export {
  DependsOn,
  Fallback,
  Lazy,
  Order,
  PlanCheck,
  Primary,
  ProvidesScope,
  Qualifier,
  Scope,
} from './decorators/traits.js';

export { allOf, anyOf, noneOf } from './conditions/combine.js';
export type {
  BeanDefinition,
  BeanQuery,
  BeanQuestion,
  BeanRegistry,
  Condition,
  ConditionContext,
  ConditionLike,
  ConditionOutcome,
  ConfigurationPhase,
} from './conditions/condition.js';
export { Conditional } from './conditions/conditional.js';
export { Profile } from './conditions/profile.js';
export type { ConditionMessage, ConditionReport, ConditionReportData } from './conditions/report.js';

export { ConfigurationProperties, type PropertiesClass } from './config/binding/properties-class.js';
export { dataSize, duration } from './config/binding/units.js';
export { Environment, loadEnvironment } from './config/environment.js';
export type { EnvironmentOptions } from './config/layers.js';
export type { PropertyDescription } from './config/listing.js';
export type { Properties } from './config/sources/given.js';
export { evaluateExpression } from './expressions/template.js';

export type { CandidateDescription, OutcomeDescription, PlanDescription } from './plan/describe.js';
export type { DeferredConfiguration } from './plan/parse.js';
export type { Plan, PlanCheckFunction, PlanView } from './plan/plan.js';
export type { PlannedBean } from './plan/planned-bean.js';
export type { Survey } from './plan/survey.js';

export { ApplicationContext, type ContextOptions } from './container/context.js';
export {
  ApplicationRunner,
  BeanPostProcessor,
  CustomScope,
  Lifecycle,
  type ScopedInstance,
} from './container/extensions.js';

export { type Problem, StartupError, VernalError } from './problems/problem.js';
export type { Modules } from './resources/modules.js';
export type { Resources } from './resources/resources.js';
