import { ApplicationContext } from '@vernal/core';

/** The name and version in the application's package.json, if it has one. */
export function packageOf({ environment }: ApplicationContext): { name?: string; version?: string } {
  try {
    const { name, version } = JSON.parse(environment.resources.readText('package.json'));
    return { name, version };
  } catch {
    return {};
  }
}
