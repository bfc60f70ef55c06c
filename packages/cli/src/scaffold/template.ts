import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A template's files by their paths, with names that are made from the folder's. */
export function templateFiles(kind: 'application' | 'starter', folderName: string): Map<string, string | Buffer> {
  const words = folderName
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? [kind];
  const meaningful = words.filter((word) => word !== 'starter' && word !== 'vernal');
  const subject = /^[a-z]/.test(meaningful[0] ?? '') ? meaningful : ['my', ...meaningful];
  const pascal = subject.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
  const names: Record<string, string> = {
    'sample-package': words.join('-'),
    'sample-prefix': subject.join('-'),
    'sample-node': process.versions.node.split('.')[0]!,
    Sample: pascal,
    sample: subject[0] + pascal.slice(subject[0]!.length),
  };
  const fill = (text: string): string =>
    text.replace(/sample-(package|prefix|node)|[sS]ample/g, (name) => names[name]!);

  const root = fileURLToPath(new URL(`../../templates/${kind}`, import.meta.url));
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((path) =>
    statSync(join(root, path)).isFile(),
  );
  // npm leaves files such as .gitignore out of a package, and takes a package.json for one of its own.
  const pathOf = (path: string): string => path.replace(/^dot-/, '.').replace(/^_/, '');
  return new Map(paths.map((path) => [pathOf(path), fill(readFileSync(join(root, path), 'utf8'))]));
}
