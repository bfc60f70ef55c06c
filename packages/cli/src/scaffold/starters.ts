import { suggest, UsageError } from '../terminal/failure.js';

/** The starters that `--with` can add, each with the lines that it gets in application.yaml. */
export const OPTIONAL_STARTERS: Readonly<Record<string, { readonly yaml?: string }>> = {
  security: {
    yaml: `  security:\n    # Every other route needs a caller who is signed in.\n    permit: [/, /notes]\n`,
  },
  jobs: {},
  cache: {},
  observability: {},
};

/** Adds starters to the files of a new application. `web` and `db` are in every one. */
export function addStarters(files: Map<string, string | Buffer>, names: readonly string[]): void {
  const json = JSON.parse(String(files.get('package.json')));
  const known = ['web', 'db', ...Object.keys(OPTIONAL_STARTERS)];
  for (const name of new Set(names.map((each) => each.trim().replace(/^(@vernal\/)?starter-/, '')))) {
    if (!known.includes(name))
      throw new UsageError(`There is no starter ${name}.${suggest(name, known)} Choose from ${known.join(', ')}.`);
    json.dependencies[`@vernal/starter-${name}`] = `file:vendor/vernal-starter-${name}.tgz`;
    files.set('application.yaml', `${String(files.get('application.yaml'))}${OPTIONAL_STARTERS[name]?.yaml ?? ''}`);
  }
  json.dependencies = Object.fromEntries(Object.entries(json.dependencies).sort(([a], [b]) => (a < b ? -1 : 1)));
  files.set('package.json', `${JSON.stringify(json, null, 2)}\n`);
}
