import {
  type ClassDeclaration,
  type Declaration,
  declare,
  declareAs,
  declareMember,
  type MemberDeclaration,
  type PointSpec,
  type TargetKind,
} from '../metadata/declaration.js';
import { forgetHeritage } from '../metadata/inheritance.js';
import type { Class } from '../tokens/token.js';

/** A decorator that works under `experimentalDecorators` and as a standard decorator. */
export type Decorator = (target: any, contextOrKey?: any, descriptorOrIndex?: any) => any;

/** What a decorator was put on, whichever calling convention the compiler used. */
export interface Target {
  readonly kind: TargetKind;
  readonly owner: ClassDeclaration;
  /** The class's or the member's; for a parameter, that of its constructor or method. */
  readonly declaration: Declaration;
  /** Known to a class decorator only. */
  readonly type?: Class;
  readonly member?: MemberDeclaration;
  readonly index?: number;
  /** The method in its present form. A decorator may put another in its place. */
  method?: Function;
}

export function isStandardCall(second: unknown): second is DecoratorContext {
  return typeof second === 'object' && second !== null;
}

export function targetOf(subject: any, second: any, third: any): Target {
  let target: Target;
  if (second === undefined && third === undefined) target = classTarget(subject, declare(subject));
  else target = isStandardCall(second) ? standardTarget(subject, second) : legacyMemberTarget(subject, second, third);
  forgetHeritage(target.owner);
  return target;
}

function legacyMemberTarget(subject: any, second: any, third: any): Target {
  const isStatic = typeof subject === 'function';
  const owner = declare(isStatic ? subject : subject.constructor);
  if (typeof third === 'number') {
    const member = second === undefined ? undefined : declareMember(owner, second, 'method', isStatic);
    if (member) member.method ??= subject[second];
    const declaration = member ?? owner;
    return { kind: 'parameter', owner, declaration, index: third };
  }
  // The class keeps the method as written until all of its decorators have run.
  const written: unknown = Object.getOwnPropertyDescriptor(subject, second)?.value;
  const method: unknown = third?.value ?? written;
  if (typeof method !== 'function') return memberTarget(owner, second, isStatic);
  declareMember(owner, second, 'method', isStatic).method ??= typeof written === 'function' ? written : method;
  return memberTarget(owner, second, isStatic, method);
}

function classTarget(type: Class, owner: ClassDeclaration): Target {
  return { kind: 'class', owner, declaration: owner, type };
}

function standardTarget(subject: any, context: DecoratorContext): Target {
  if (context.metadata === undefined) {
    throw new TypeError('This compiler gives standard decorators no metadata. Use TypeScript 5.2 or later.');
  }
  if (context.kind === 'class') return classTarget(subject, declareAs(subject, declare(context.metadata)));
  const method = context.kind === 'method' ? subject : undefined;
  const target = memberTarget(declare(context.metadata), context.name, context.static, method);
  if (context.private) target.member!.access = context.access;
  return target;
}

function memberTarget(owner: ClassDeclaration, key: string | symbol, isStatic: boolean, method?: Function): Target {
  const member = declareMember(owner, key, method ? 'method' : 'field', isStatic);
  member.method ??= method;
  return { kind: member.kind, owner, declaration: member, member, method };
}

/** The injection point that a field, setter, method or parameter decorator speaks of. */
export function pointOf(target: Target): PointSpec {
  if (target.index !== undefined) return ((target.declaration.parameters ??= [])[target.index] ??= {});
  return (target.member!.point ??= {});
}

export function describeTarget({ kind, type, member, index }: Target): string {
  if (index !== undefined) return `parameter ${index + 1}`;
  return `the ${kind} ${type?.name ?? String(member?.key)}`;
}
