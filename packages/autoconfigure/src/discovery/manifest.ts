import { VernalError } from '@vernal/core';
import { code, didYouMean, messageOf, readText } from '@vernal/core/internal';
import { type ModuleRequirement, parseRequirement } from '../conditions/on-class.js';

export const MANIFEST = 'vernal.manifest.json';

/** One auto-configuration, as a manifest lists it. */
export interface ManifestEntry {
  readonly module: string;
  readonly export: string;
  readonly onClass: readonly ModuleRequirement[];
  /** Export names. They hold even while the class is not imported. */
  readonly before: readonly string[];
  readonly after: readonly string[];
}

const FIELDS = ['module', 'export', 'onClass', 'before', 'after'];

/** Reads a JSON file as editors save it. `name` is how messages call it. */
export function readJson(path: string, name: string): any {
  return readCleanJson(path) ?? readAnyJson(path, name);
}

/** With hundreds of starters it counts that Node reads plain UTF-8 in one call. */
function readCleanJson(path: string): unknown {
  try {
    const text = code.read(path)!;
    return text.length < 1_000_000 && !text.includes('\uFFFD') ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function readAnyJson(path: string, name: string): unknown {
  const text = readText(path, name);
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = messageOf(error);
    throw new VernalError({
      description: `${name}:${lineOfError(text, cause)} is not valid JSON: ${cause.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '')}.`,
      action: 'Fix the JSON. It allows no comments, and no comma after a last item.',
    });
  }
}

/** V8 gives a position for some errors, and only quotes the text around others. */
function lineOfError(text: string, cause: string): number {
  const [, cut, excerpt] = /, (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid/s.exec(cause) ?? [];
  const quoted = excerpt === undefined ? text.length : text.indexOf(excerpt) + (cut ? 10 : 0);
  return text.slice(0, Number(/at position (\d+)/.exec(cause)?.[1] ?? quoted)).split('\n').length;
}

export interface Manifest {
  readonly entries: readonly ManifestEntry[];
  /** `false` for a starter that works with other starters, but must not switch them on. */
  readonly activatesOptionalPeers: boolean;
}

export function readManifest(path: string, name: string): Manifest {
  const refuse = (what: string, action: string): never => {
    throw new VernalError({ description: `${name} ${what}.`, action });
  };
  const shape = 'Write { "manifestVersion": 1, "autoConfigurations": [{ "module": "./dist/x.js", "export": "X" }] }.';
  const {
    manifestVersion,
    autoConfigurations,
    activatesOptionalPeers = true,
  } = Object(readJson(path, name)) as Record<string, unknown>;
  if (manifestVersion === undefined) refuse('has no manifestVersion', shape);
  if (manifestVersion !== 1) {
    refuse(
      `has the manifestVersion ${JSON.stringify(manifestVersion)}, but this Vernal reads version 1`,
      'Upgrade @vernal/autoconfigure, or install a release of the starter that was made for this one.',
    );
  }
  if (!Array.isArray(autoConfigurations)) return refuse('has no list of autoConfigurations', shape);

  if (typeof activatesOptionalPeers !== 'boolean')
    return refuse('has a wrong activatesOptionalPeers', 'Write true or false.');

  const entries = autoConfigurations.map((entry: unknown, index): ManifestEntry => {
    const at = `autoConfigurations[${index}]`;
    if (typeof entry !== 'object' || entry === null) return refuse(`has no object at ${at}`, shape);
    const stray = Object.keys(entry).find((field) => !FIELDS.includes(field));
    if (stray)
      refuse(`has the unknown field ${stray} in ${at}`, `Use ${FIELDS.join(', ')}.${didYouMean(stray, FIELDS)}`);
    const { module, export: exported, onClass = [], ...placed } = entry as Record<string, unknown>;
    const [before, after] = [placed.before, placed.after].map((names) => [names ?? []].flat()) as [string[], string[]];
    if ([...before, ...after].some((each) => typeof each !== 'string' || each === ''))
      return refuse(
        `needs export names as the before and after of ${at}`,
        'Write "after": ["OtherAutoConfiguration"].',
      );
    if (typeof module !== 'string' || /^$|^[/\\]|^\w+:|(^|[/\\])\.\.([/\\]|$)/.test(module))
      return refuse(`needs a path inside the package as the module of ${at}`, shape);
    if (typeof exported !== 'string' || exported === '') return refuse(`needs a name as the export of ${at}`, shape);
    if (!Array.isArray(onClass) || onClass.some((each) => typeof each !== 'string' || each.trim() === '')) {
      return refuse(`needs a list of module names as the onClass of ${at}`, 'Write "onClass": ["pg"].');
    }
    try {
      return {
        module,
        export: exported,
        before,
        after,
        onClass: onClass.map((each: string) => parseRequirement(each, `its ${at}`)),
      };
    } catch (error) {
      return refuse(`is not valid: ${messageOf(error).replace(/\.$/, '')}`, 'Fix the range.');
    }
  });
  return { entries, activatesOptionalPeers };
}
