import type { Class, Token } from '../tokens/token.js';
import { type Annotation, type Attributes, declarationOf, NONE } from './declaration.js';
import { heritageOf, type Member, membersOf } from './inheritance.js';

/** A decorator's name, or the decorator itself as exported: `'Service'` or `Service`. */
export type AnnotationName = string | ((...args: any[]) => unknown);

/** The annotations on a class or member: its own, those that composed decorators brought, and those that it inherits. */
export class AnnotatedMetadata {
  readonly #annotations: readonly Annotation[];
  readonly #enclosing: readonly Annotation[];

  /** @internal */
  constructor(
    annotations: readonly Annotation[],
    declaringClass: Class | undefined,
    methodName: string | symbol | undefined,
    beanType: Token | undefined,
    enclosing: readonly Annotation[] = NONE,
  ) {
    this.#annotations = annotations;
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

  /** @internal The view of a condition or interceptor that these composed annotations brought. */
  within(enclosing: readonly Annotation[]): AnnotatedMetadata {
    const around = [...enclosing, ...this.#enclosing];
    return new AnnotatedMetadata(this.#annotations, this.declaringClass, this.methodName, this.beanType, around);
  }

  /** The annotations on the class of the bean, which for a bean method is the class that it returns. */
  get beanClass(): AnnotatedMetadata | undefined {
    return typeof this.beanType === 'function' ? metadataOf(this.beanType) : undefined;
  }

  /** This method's annotations, followed by those of a class: of one kind, the method's is found first. */
  withClass(outer: AnnotatedMetadata): AnnotatedMetadata {
    const annotations = [...this.#annotations, ...outer.#annotations];
    return new AnnotatedMetadata(annotations, this.declaringClass, this.methodName, outer.beanType, this.#enclosing);
  }

  isAnnotated(annotation: AnnotationName): boolean {
    return this.getAnnotationAttributes(annotation) !== undefined;
  }

  /** Whether a class carries the annotation itself, rather than by inheritance. */
  isDirectlyAnnotated(annotation: AnnotationName): boolean {
    const owner = this.declaringClass && declarationOf(this.declaringClass);
    const key = this.methodName;
    const own = key === undefined ? owner : (owner?.members?.get(key) ?? owner?.statics?.get(key));
    return own?.annotations.some(({ name }) => name === annotationName(annotation)) === true;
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
    return membersOf(this.beanType)
      .filter(({ kind, isStatic }) => kind === 'method' && !isStatic)
      .map(metadataOfMember)
      .filter((method) => method.isAnnotated(annotation));
  }
}

/** The annotations of a class, or of its method or field. */
export function metadataOf(type: Class, member?: string | symbol): AnnotatedMetadata {
  if (typeof type !== 'function') throw new TypeError(`metadataOf() takes a class, but got ${typeof type}.`);
  const { annotations, members } = heritageOf(type);
  if (member === undefined) return new AnnotatedMetadata(annotations, type, undefined, type);
  const named = members.filter(({ key }) => key === member);
  const found = named.find(({ isStatic }) => !isStatic) ?? named.at(-1);
  return found ? metadataOfMember(found) : new AnnotatedMetadata(NONE, type, member, undefined);
}

function metadataOfMember({ annotations, holders, key }: Member): AnnotatedMetadata {
  return new AnnotatedMetadata(annotations, holders[0], key, undefined);
}

export function annotationName(annotation: AnnotationName): string {
  return typeof annotation === 'string' ? annotation : annotation.name;
}
