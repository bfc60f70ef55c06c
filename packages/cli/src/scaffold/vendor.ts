// Vernal's packages are on no registry, so a new project carries them as tarballs in its vendor folder.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Failure } from '../terminal/failure.js';

/** Packs each package that the text of a package.json wants from `vendor/`, and gives the tarballs by path. */
export function packedPackages(packageJson: string): Map<string, Buffer> {
  const wanted = [...packageJson.matchAll(/"@vernal\/([\w-]+)": "file:(vendor\/[^"]+)"/g)];
  return new Map(wanted.map(([, name, path]) => [path!, pack(folderOf(name!))]));
}

/** Beside this package, as in a checkout and under npm, or else wherever the current project has it. */
function folderOf(name: string): string {
  const sibling = fileURLToPath(new URL(`../../../${name}`, import.meta.url));
  if (existsSync(join(sibling, 'dist'))) return realpathSync(sibling);
  try {
    return dirname(createRequire(resolve('package.json')).resolve(`@vernal/${name}/package.json`));
  } catch {
    throw new Failure(
      `The new project needs a copy of @vernal/${name}, and there is none here.\n\nRun npm run new -- DIR in a checkout of Vernal.`,
    );
  }
}

function pack(folder: string): Buffer {
  const destination = mkdtempSync(join(tmpdir(), 'vernal-'));
  try {
    const { status, stderr, error } = spawnSync('npm', ['pack', '--ignore-scripts'], {
      cwd: folder,
      env: { ...process.env, npm_config_pack_destination: destination },
      encoding: 'utf8',
      shell: process.platform === 'win32',
    });
    if (status !== 0) throw new Failure(`npm cannot pack ${folder}.\n\n${error?.message ?? stderr}`);
    return readFileSync(join(destination, readdirSync(destination)[0]!));
  } finally {
    rmSync(destination, { recursive: true, force: true });
  }
}
