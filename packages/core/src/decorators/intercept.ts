import { type Annotation, declareMember } from '../metadata/declaration.js';
import { decorator, ON_BEAN } from '../metadata/decorator.js';
import { isAsync } from '../metadata/signature.js';
import type { Decorator, Target } from '../metadata/target.js';
import { type Dependency, type Injected, wantOf } from '../tokens/dependency.js';

// The wrappers of `async` methods, which the next decorator on the class must still know as such.
const asyncWrappers = new WeakSet<Function>();

const isAsyncMethod = (method: Function): boolean => isAsync(method) || asyncWrappers.has(method);

/**
 * Runs `around` in place of a method, with a bean that is planned like any other dependency. Calls on `this` are
 * intercepted too. On a class it covers the `async` methods that the same decorator does not already stand on, and
 * `aroundPlain`, if given, covers the other methods: their callers may not expect a promise.
 */
export function intercept<D extends Dependency>(
  name: string,
  dependency: D,
  around: (bean: Injected<D>, proceed: () => unknown) => unknown,
  aroundPlain?: (bean: Injected<D>, proceed: () => unknown) => unknown,
): Decorator {
  const slot = Symbol.for(`@${name}`);

  const wrap = (method: Function, isPlain = false): Function => {
    const wrapper = function (this: Record<symbol, Injected<D>> | undefined, ...args: unknown[]): unknown {
      if (this === undefined || !(slot in this)) {
        // A constructor may call its plain methods.
        if (isPlain) return Reflect.apply(method, this, args);
        throw new Error(`@${name}() on ${method.name} works only on a bean, once its constructor has returned.`);
      }
      return (isPlain ? aroundPlain! : around)(this[slot]!, () => Reflect.apply(method, this, args));
    };
    if (isAsyncMethod(method)) asyncWrappers.add(wrapper);
    return Object.defineProperties(wrapper, { name: { value: method.name }, length: { value: method.length } });
  };

  const wrapClass = ({ type, owner }: Target): void => {
    const prototype = type!.prototype as object;
    const isThis = (each: Annotation): boolean => each.name === 'Intercepted' && each.attributes.value === name;
    const marked = owner.members?.filter((member) => member.annotations.some(isThis)) ?? [];
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      const method: unknown = descriptor.value;
      if (typeof method !== 'function' || key === 'constructor' || marked.some((member) => member.key === key))
        continue;
      const isPlain = !isAsyncMethod(method);
      if (!isPlain || aroundPlain)
        Object.defineProperty(prototype, key, { ...descriptor, value: wrap(method, isPlain) });
    }
  };

  return decorator('Intercepted', ON_BEAN, { value: name }, (target) => {
    if (target.member?.isStatic) throw new TypeError(`@${name}() cannot stand on a static method.`);
    if (target.method) target.method = wrap(target.method);
    else wrapClass(target);
    const members = (target.owner.members ??= []);
    if (members.some((member) => member.key === slot)) return;
    declareMember(target.owner, slot, 'field', false).point = { injected: true, want: wantOf(dependency) };
    // The member being decorated must stay last, where its other decorators look for it.
    members.unshift(members.pop()!);
  });
}
