import type { CloudPlatform, Condition, Decorator } from '@vernal/core';
import { checkOptions, CLOUD_PLATFORMS } from '@vernal/core/internal';
import { cloudPlatformOf } from '../platform/cloud-platform.js';
import { serviceBindingsOf } from '../platform/service-bindings.js';
import { WEB_TYPE_KEY, webApplicationTypeOf } from '../platform/web-application-type.js';
import { conditionalOn, requireTexts } from './conditional-on.js';
import { checkRange, satisfies } from './versions.js';

/** `server` has a listener of its own; `hosted` is a handler inside another server. */
export interface WebApplicationOptions {
  readonly type?: 'any' | 'server' | 'hosted';
}

function webCondition(
  what: string,
  options: WebApplicationOptions,
  wanted: boolean,
): Condition & { attributes: object } {
  checkOptions(`ConditionalOn${what}`, options, new Set(['type']));
  const { type = 'any' } = options;
  if (!['any', 'server', 'hosted'].includes(type))
    throw new TypeError(`The type of @ConditionalOn${what}() is any, server or hosted.`);
  return {
    attributes: { type },
    matches({ environment }) {
      const actual = webApplicationTypeOf(environment);
      const isSuch = type === 'any' ? actual !== 'none' : actual === type;
      return {
        match: isSuch === wanted,
        message: actual === 'none' ? 'this is not a web application' : `this is a ${actual} web application`,
        action: `Set ${WEB_TYPE_KEY} to ${isSuch ? 'none' : type === 'any' ? 'server' : type}`,
      };
    },
  };
}

/** Holds in a web application, or in one of a type. */
export const ConditionalOnWebApplication: (options?: WebApplicationOptions) => Decorator = conditionalOn(
  'WebApplication',
  (options = {}) => webCondition('WebApplication', options, true),
);

/** Holds unless this is a web application, or one of a type. */
export const ConditionalOnNotWebApplication: (options?: WebApplicationOptions) => Decorator = conditionalOn(
  'NotWebApplication',
  (options = {}) => webCondition('NotWebApplication', options, false),
);

/** Holds on a platform, as its variables or `vernal.main.cloud-platform` tell it. */
export const ConditionalOnCloudPlatform: (platform: CloudPlatform) => Decorator = conditionalOn(
  'CloudPlatform',
  (value) => {
    if (!CLOUD_PLATFORMS.includes(value))
      throw new TypeError(`@ConditionalOnCloudPlatform() takes one of ${CLOUD_PLATFORMS.join(', ')}.`);
    return {
      attributes: { value },
      matches({ environment }) {
        const actual = cloudPlatformOf(environment, value);
        const match = actual === value;
        return {
          match,
          message: `the cloud platform is ${actual}${match ? '' : `, not ${value}`}`,
          action: `Set vernal.main.cloud-platform to ${match ? 'another' : value}`,
        };
      },
    };
  },
);

/** Holds if Node's version lies in a semver range. */
export const ConditionalOnNode: (range: string) => Decorator = conditionalOn('Node', (value) => {
  checkRange(requireTexts('Node', [value], '>=22')[0]!, '@ConditionalOnNode()');
  return {
    attributes: { value },
    matches() {
      const match = satisfies(process.versions.node, value);
      return {
        match,
        message: `Node ${process.versions.node} is ${match ? '' : 'not '}${value}`,
        action: `Run on a Node ${match ? 'outside' : 'in'} ${value}`,
      };
    },
  };
});

/** Holds if the platform supplies a binding with one of these names or types under `SERVICE_BINDING_ROOT`; with none, any. */
export const ConditionalOnServiceBinding: (...namesOrTypes: string[]) => Decorator = conditionalOn(
  'ServiceBinding',
  (...given) => {
    const value = given.length > 0 ? requireTexts('ServiceBinding', given, 'postgresql') : [];
    return {
      attributes: { value },
      matches({ environment }) {
        const [found] = serviceBindingsOf(environment, ...value);
        if (found)
          return {
            match: true,
            message: `the service binding ${found.name} has the type ${found.type}`,
            action: `Remove the binding ${found.name}`,
          };
        const wanted = ['service binding', value.join(' or ')].join(' ').trim();
        return {
          match: false,
          message: `there is no ${wanted}`,
          action: `Mount a ${wanted} under SERVICE_BINDING_ROOT`,
        };
      },
    };
  },
);
