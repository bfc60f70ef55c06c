import type { MemberDeclaration } from '../metadata/declaration.js';
import { type HeldMember, membersOf } from '../metadata/members.js';
import type { Blueprint } from '../plan/planned-bean.js';

const cache = new WeakMap<Function, readonly HeldMember[]>();

/** The decorated members of an instance's real class, which may be a subclass of the planned type. */
export function membersOfInstance(instance: unknown): readonly HeldMember[] {
  const type: unknown =
    typeof instance === 'object' && instance !== null ? Object.getPrototypeOf(instance)?.constructor : undefined;
  if (typeof type !== 'function') return [];
  if (!cache.has(type)) cache.set(type, membersOf(type));
  return cache.get(type)!;
}

export function methodOf(instance: any, { key, access }: Pick<MemberDeclaration, 'key' | 'access'>): Function {
  return access ? (access.get!(instance) as Function) : instance[key];
}

export function namedMethod(instance: any, name: string, option: string): Function {
  if (typeof instance?.[name] === 'function') return instance[name];
  throw new TypeError(`its ${option} is ${name}, but it has no such method.`);
}

/** `@PostConstruct` methods, bases first, and then the `initMethod`. None runs twice. */
export function initHooks({ declaration }: Blueprint, instance: unknown): Function[] {
  const hooks = membersOfInstance(instance).flatMap(({ member }) =>
    member.postConstruct ? methodOf(instance, member) : [],
  );
  const { initMethod } = declaration.bean ?? {};
  return initMethod ? [...new Set([...hooks, namedMethod(instance, initMethod, 'initMethod')])] : hooks;
}

/** `@PreDestroy` methods, bases last, and then the `destroyMethod` or the dispose symbol. None runs twice. */
export function destroyHooks({ declaration }: Blueprint, instance: any, isInitialised: boolean): Function[] {
  const marked = isInitialised ? membersOfInstance(instance).filter(({ member }) => member.preDestroy) : [];
  const { destroyMethod } = declaration.bean ?? {};
  const dispose: unknown =
    destroyMethod === undefined
      ? (instance?.[Symbol.asyncDispose] ?? instance?.[Symbol.dispose])
      : instance?.[destroyMethod];
  const hooks = marked.reverse().map(({ member }) => methodOf(instance, member));
  return typeof dispose === 'function' ? [...new Set([...hooks, dispose])] : hooks;
}
