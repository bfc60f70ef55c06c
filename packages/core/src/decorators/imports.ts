import { callerOf } from '../resources/caller.js';
import type { Class } from '../tokens/token.js';
import { decorator, ON_CLASS } from './decorator.js';
import type { Decorator } from './target.js';
import { rememberCall, requireCall } from './uncalled.js';

/** Registers other classes, decorated or not, for as long as this one is live. It also takes registrars and selectors. */
export function Import(...classes: Class[]): Decorator {
  requireCall('Import', classes, true);
  const made = decorator('Import', ON_CLASS, { value: classes }, ({ owner }) => {
    (owner.imports ??= []).unshift(...classes);
  });
  return rememberCall('Import', classes, made);
}

/** Registers the components exported under the folders, given relative to this file. With none, this file's folder. */
export function ComponentScan(...folders: (string | URL)[]): Decorator {
  requireCall('ComponentScan', folders);
  const written = callerOf(ComponentScan);
  return decorator('ComponentScan', ON_CLASS, { value: folders }, ({ owner }, { file: composed }) => {
    // Inside a composed decorator, "this folder" is that of the class that uses it.
    const scans = folders.map((folder) => ({ folder, file: composed ?? written }));
    (owner.scans ??= []).unshift(...(folders.length > 0 ? scans : [{ folder: undefined, file: composed ?? written }]));
  });
}

/** Adds `.properties` or YAML files to the environment, weaker than `application.yaml`. Later ones win. */
export function PropertySource(...locations: string[]): Decorator {
  return locationList('PropertySource', 'propertySources', locations);
}

/** Reads bean definitions from YAML files. */
export function ImportResource(...locations: string[]): Decorator {
  return locationList('ImportResource', 'resources', locations);
}

function locationList(name: string, list: 'propertySources' | 'resources', locations: string[]): Decorator {
  requireCall(name, locations);
  if (locations.length === 0 || locations.some((location) => typeof location !== 'string')) {
    throw new TypeError(`@${name}() takes one or more locations.`);
  }
  return decorator(name, ON_CLASS, { value: locations }, ({ owner }) => (owner[list] ??= []).unshift(...locations));
}
