import { basename, extname } from 'node:path';
import { VernalError } from '../../problems/problem.js';
import { shortPath } from '../../resources/resources.js';
import { readText, type TextOptions } from '../../resources/text.js';
import { checkLines } from '../limits.js';
import type { Source } from '../source.js';
import { readDotenv } from './dotenv.js';
import { readProperties } from './properties.js';
import { withPlainPropertiesSpacing, withPlainYamlSpacing } from './spacing.js';
import { readYaml } from './yaml.js';

/** The documents of a configuration file, in the format that its name, or else `format`, tells. */
export function readConfigFile(path: string, root: string, format?: string): Source[] {
  const name = shortPath(path, root);
  const extension = format ?? (/^\.env(\.|$)/.test(basename(path)) ? '.env' : extname(path).toLowerCase());
  if (extension === '.properties') return readPropertiesFile(path, name);
  if (extension === '.env') return [readDotenv(read(path, name), name)];
  if (['.yaml', '.yml', '.json'].includes(extension)) return readYaml(withPlainYamlSpacing(read(path, name)), name);
  throw new VernalError({
    description: `The format of ${name} cannot be told from its name.`,
    action:
      'End the name in .yaml, .yml, .json, .properties or .env, or follow the location with a hint such as [.yaml].',
  });
}

function readPropertiesFile(path: string, name: string): Source[] {
  const warnings: string[] = [];
  const text = read(path, name, { mayBeLatin1: true, warn: (warning) => warnings.push(warning) });
  const sources = readProperties(withPlainPropertiesSpacing(text), name);
  sources[0]!.warnings.push(...warnings);
  return sources;
}

function read(path: string, name: string, options?: TextOptions): string {
  const text = readText(path, name, options);
  checkLines(text, name);
  return text;
}
