import { Component } from '@vernal/core';
import { Authenticator, SecurityAutoConfiguration } from '@vernal/starter-security';
import { webRunner } from './web.ts';

export const secureRunner = webRunner.withAutoConfiguration(SecurityAutoConfiguration);

/** Believes `x-user: name role role`. */
@Component()
export class ByHeader extends Authenticator {
  authenticate({ headers }) {
    const [name, ...roles] = headers['x-user']?.split(' ') ?? [];
    return name && { name, roles };
  }
}
