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

export { type AnnotatedMetadata, type AnnotationName, metadataOf } from './metadata/annotated.js';
export type { Attributes } from './metadata/declaration.js';
export type { Decorator } from './decorators/target.js';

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
export {
  intercept,
  type Interceptor,
  type InterceptorOptions,
  InterceptorOrder,
  type Invocation,
} from './decorators/intercept.js';
export { EventListener, listenThrough } from './decorators/listener.js';
export {
  DependsOn,
  Fallback,
  Lazy,
  Order,
  PlanCheck,
  PlanSection,
  Primary,
  ProvidesScope,
  Qualifier,
  Scope,
} from './decorators/traits.js';

export { allOf, anyOf, noneOf } from './decorators/combine.js';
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
export { Conditional } from './decorators/conditional.js';
export { Profile } from './decorators/profile.js';
export type { ConditionMessage, ConditionReport, ConditionReportData } from './explain/report.js';

export { ConfigurationProperties, type PropertiesClass } from './config/binding/properties-class.js';
export { secret } from './config/binding/secret.js';
export type { CloudPlatform } from './config/cloud-platform.js';
export { dataSize, duration } from './config/binding/units.js';
export { Environment, loadEnvironment } from './config/environment.js';
export type { EnvironmentOptions } from './config/layers.js';
export type { PropertyDescription } from './config/listing.js';
export type { Properties } from './config/sources/given.js';
export { evaluateExpression } from './expressions/template.js';

export type { CandidateDescription, OutcomeDescription, PlanDescription } from './explain/describe.js';
export type { DeferredConfiguration } from './candidates/sources.js';
export type { SectionDescription } from './explain/sections.js';
export type { Plan } from './plan/plan.js';
export type {
  AnnotatedMethod,
  PlanCheckFunction,
  PlannedBean,
  PlanSectionFunction,
  PlanView,
} from './extensions/plan-view.js';
export { ApplicationEventPublisher, ApplicationReadyEvent, ContextClosedEvent } from './extensions/events.js';
export { type BeanDefinitions, BeanRegistrar, ImportSelector, type RegisteredBean } from './extensions/imports.js';
export type { Survey } from './explain/survey.js';

export { ApplicationContext, type ContextOptions } from './container/context.js';
export {
  ApplicationRunner,
  BeanPostProcessor,
  CustomScope,
  Lifecycle,
  type ScopedInstance,
} from './extensions/lifecycle.js';

export { type Problem, StartupError, VernalError } from './problems/problem.js';
export { loadLibrary } from './resources/libraries.js';
export type { Modules } from './resources/modules.js';
export type { Resources } from './resources/resources.js';
