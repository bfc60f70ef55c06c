import { ApplicationContext, Bean, Environment } from '@vernal/core';
import { later } from './cleanup.ts';

/** A refreshed context of these classes, closed after the test. */
export function start(classes, properties = {}, options = {}) {
  const context = new ApplicationContext({ environment: new Environment(properties), ...options });
  later(() => context.close());
  return context.register(...classes).refresh();
}

/** The message of the error that a promise or function is meant to fail with. */
export async function failure(work) {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    return error.message;
  }
  throw new Error('It was expected to fail.');
}

export function named(name, Base = Object) {
  return Base === Object ? { [name]: class {} }[name] : { [name]: class extends Base {} }[name];
}

/** Applies decorators, top first, as the compiler would. */
export function decorate(type, ...decorators) {
  for (const decorator of decorators.reverse()) decorator(type);
  return type;
}

export function addBeanMethod(type, name, options, ...decorators) {
  type.prototype[name] = () => ({ name });
  const descriptor = Object.getOwnPropertyDescriptor(type.prototype, name);
  for (const decorator of [Bean(options), ...decorators].reverse()) decorator(type.prototype, name, descriptor);
}
