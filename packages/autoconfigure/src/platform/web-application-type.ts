import type { Environment } from '@vernal/core';
import { choiceOf } from './choice.js';

/** `server` has a listener of its own; `hosted` hands its handler to another server. */
export type WebApplicationType = 'server' | 'hosted' | 'none';

export const WEB_TYPE_KEY = 'vernal.main.web-application-type';
export const WEB_TYPES: readonly WebApplicationType[] = ['server', 'hosted', 'none'];

/** The environments of applications that have an auto-configuration with `servesWeb`. */
export const withWebStarter: WeakSet<Environment> = new WeakSet();

/** What `vernal.main.web-application-type` says; by default `server` with a web starter, and `none` without. */
export function webApplicationTypeOf(environment: Environment): WebApplicationType {
  return choiceOf(environment, WEB_TYPE_KEY, WEB_TYPES) ?? (withWebStarter.has(environment) ? 'server' : 'none');
}
