import type { Class, Token } from '../tokens/token.js';
import { type Annotation, type Attributes, type Declaration, declarationOf } from './declaration.js';
import { membersOf } from './members.js';

/** A decorator's name, or the decorator itself as exported: `'Service'` or `Service`. */
export type AnnotationName = string | ((...args: any[]) => unknown);

/** The annotations on a class or method, those that composed decorators brought included. */
export class AnnotatedMetadata {
  readonly #annotations: readonly Annotation[];
  readonly #enclosing: readonly Annotation[];

  /** @internal */
  constructor(
    declaration: Pick<Declaration, 'annotations'> | undefined,
    declaringClass: Class | undefined,
    methodName: string | symbol | undefined,
    beanType: Token | undefined,
    enclosing: readonly Annotation[] = [],
  ) {
    this.#annotations = declaration?.annotations ?? [];
    this.#enclosing = enclosing;
    this.declaringClass = declaringClass;
    this.methodName = methodName;
    this.beanType = beanType;
  }

  /** The annotated class, or the class that holds the annotated method. */
  readonly declaringClass: Class | undefined;
  readonly methodName: string | symbol | undefined;
  /** The type of the bean that the class or method defines, where it is known. */
  readonly beanType: Token | undefined;

  /** @internal The view of a condition that these composed annotations brought. */
  within(enclosing: readonly Annotation[]): AnnotatedMetadata {
    const declaration = { annotations: this.#annotations as Annotation[] };
    const around = [...enclosing, ...this.#enclosing];
    return new AnnotatedMetadata(declaration, this.declaringClass, this.methodName, this.beanType, around);
  }

  /** The annotations on the class of the bean, which for a bean method is the class that it returns. */
  get beanClass(): AnnotatedMetadata | undefined {
    const type = this.beanType;
    return typeof type === 'function' ? new AnnotatedMetadata(declarationOf(type), type, undefined, type) : undefined;
  }

  isAnnotated(annotation: AnnotationName): boolean {
    return this.getAnnotationAttributes(annotation) !== undefined;
  }

  /** The attributes of the topmost such annotation. A condition sees those of the annotation that brought it. */
  getAnnotationAttributes(annotation: AnnotationName): Attributes | undefined {
    const name = annotationName(annotation);
    const named = (each: Annotation): boolean => each.name === name;
    return (this.#enclosing.find(named) ?? this.#annotations.find(named))?.attributes;
  }

  /** The attributes of every such annotation, top first. */
  getAllAnnotationAttributes(annotation: AnnotationName): Attributes[] {
    const name = annotationName(annotation);
    return this.#annotations.filter((each) => each.name === name).map((each) => each.attributes);
  }

  /** The methods of the bean's type, inherited ones too, that carry the annotation. */
  getAnnotatedMethods(annotation: AnnotationName): AnnotatedMetadata[] {
    if (typeof this.beanType !== 'function') return [];
    return membersOf(this.beanType)
      .filter(({ member }) => member.kind === 'method' && !member.isStatic)
      .map(({ member, holder }) => new AnnotatedMetadata(member, holder, member.key, undefined))
      .filter((method) => method.isAnnotated(annotation));
  }
}

export function annotationName(annotation: AnnotationName): string {
  return typeof annotation === 'string' ? annotation : annotation.name;
}
