import { NONE } from '../metadata/declaration.js';
import { type Member, membersOf } from '../metadata/inheritance.js';
import type { InjectedMember, WiredBean } from '../wire/wired-bean.js';
import type { Creation } from './creation.js';

export function classOf(instance: unknown): unknown {
  return typeof instance === 'object' && instance !== null ? Object.getPrototypeOf(instance)?.constructor : undefined;
}

/** The decorated members of an instance's real class, which may be a subclass of the planned type. */
export function membersOfInstance(instance: unknown): readonly Member[] {
  return membersOf(classOf(instance));
}

export function methodOf(instance: any, { key, access }: InjectedMember): Function {
  return access ? (access.get!(instance) as Function) : instance[key];
}

function namedMethod(instance: any, name: string, option: string): Function {
  if (typeof instance?.[name] === 'function') return instance[name];
  throw new TypeError(`its ${option} is ${name}, but it has no such method.`);
}

/** `@PostConstruct` methods, bases first, and then the `initMethod`. None runs twice. */
export function initHooks(
  { declaration: { bean } }: WiredBean,
  instance: unknown,
  members: readonly Member[],
): readonly Function[] {
  if (bean?.destroyMethod) namedMethod(instance, bean.destroyMethod, 'destroyMethod');
  const hooks =
    members.length === 0
      ? NONE
      : members.filter(({ postConstruct }) => postConstruct).map((member) => methodOf(instance, member));
  return bean?.initMethod ? [...new Set([...hooks, namedMethod(instance, bean.initMethod, 'initMethod')])] : hooks;
}

/** `@PreDestroy` methods, bases last, and then the `destroyMethod` or the dispose symbol. None runs twice. */
export function destroyHooks({ bean, instance, progress }: Creation): Function[] {
  if (progress === 'unmade') return [];
  const marked = progress === 'initialised' ? membersOfInstance(instance).filter(({ preDestroy }) => preDestroy) : [];
  const { destroyMethod } = bean.declaration.bean ?? {};
  const methods = Object(instance);
  const dispose: unknown =
    destroyMethod === undefined ? (methods[Symbol.asyncDispose] ?? methods[Symbol.dispose]) : methods[destroyMethod];
  const hooks = marked.reverse().map((member) => methodOf(instance, member));
  return typeof dispose === 'function' ? [...new Set([...hooks, dispose])] : hooks;
}
