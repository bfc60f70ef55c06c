import { join } from 'node:path';
import { CHECKOUT, link, project } from './folders.ts';
import { node } from './processes.ts';

export const LEGACY = { experimentalDecorators: true };
export const METADATA = { experimentalDecorators: true, emitDecoratorMetadata: true };
export const STANDARD = {};

const PACKAGES = ['@vernal/starter-web', '@vernal/starter-db', 'kysely', 'better-sqlite3'];

/** A strict TypeScript project with both starters, whose source is under src. */
export function typeScriptProject(files, options, type = 'module', packages = []) {
  const all = [...PACKAGES, ...packages];
  const compilerOptions = {
    target: 'es2023',
    lib: ['es2023', 'esnext.disposable'],
    module: 'nodenext',
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    sourceMap: true,
    rootDir: 'src',
    outDir: 'dist',
    ...options,
  };
  const root = project(
    {
      'package.json': { type, dependencies: Object.fromEntries(all.map((name) => [name, '*'])) },
      'tsconfig.json': { compilerOptions, include: ['src'] },
      ...files,
    },
    all,
  );
  link(root, '@types/node');
  return root;
}

/** Compiles a project, and gives the compiler's complaints. */
export async function tsc(root) {
  const { stdout, stderr } = await node([join(CHECKOUT, 'node_modules/typescript/bin/tsc')], { cwd: root }).ended;
  return stdout + stderr;
}
