import type { BeanDefinition } from '../conditions/condition.js';
import type { Environment } from '../config/environment.js';
import type { AnnotatedMetadata, AnnotationName } from '../metadata/annotated.js';
import type { Problem } from '../problems/problem.js';
import type { Modules } from '../resources/modules.js';
import type { Token } from '../tokens/token.js';

/** A bean that the plan will create. */
export interface PlannedBean extends BeanDefinition {
  readonly type: Token | undefined;
  readonly scope: string;
  readonly isLazy: boolean;
  readonly isPrimary: boolean;
  /** It is a ready-made object, such as a test's stand-in. */
  readonly isReplacement: boolean;
  /** Every bean that it is given, through a provider or an expression too. */
  readonly dependencies: readonly PlannedBean[];
  readonly metadata: AnnotatedMetadata;
}

/** A method of a planned bean. */
export interface AnnotatedMethod {
  readonly bean: PlannedBean;
  readonly method: string | symbol;
  readonly metadata: AnnotatedMetadata;
}

/** What a `@PlanCheck` or `@PlanSection` may look at. */
export interface PlanView {
  /** In turn order. */
  readonly beans: readonly PlannedBean[];
  readonly environment: Environment;
  readonly modules: Modules;
  /** The beans of a type, by `@Order`. */
  beansOfType(type: Token): readonly PlannedBean[];
  /** The bean that injection by this type picks, if it picks exactly one. */
  injected(type: Token): PlannedBean | undefined;
  /** The methods of all beans that carry an annotation, in turn order. */
  annotatedMethods(annotation: AnnotationName): readonly AnnotatedMethod[];
  /** `Books (src/books.ts:12)`, for a bean or for one of its methods. */
  describeBean(bean: PlannedBean, method?: string | symbol): string;
  /** Whether one bean is given the other, at any remove. */
  reaches(from: PlannedBean, target: PlannedBean): boolean;
}

/** Returns what is wrong with a plan, if anything. A problem with `isWarning` lets the application start. */
export type PlanCheckFunction = (plan: PlanView) => readonly (Problem & { readonly isWarning?: boolean })[] | undefined;

/** Returns the rows of a table. The keys of a row are its columns. */
export type PlanSectionFunction = (
  plan: PlanView,
) => readonly Readonly<Record<string, string | number | boolean | undefined>>[];
