import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { addStarters } from '../scaffold/starters.js';
import { templateFiles } from '../scaffold/template.js';
import { packedPackages } from '../scaffold/vendor.js';
import type { Command } from '../terminal/arguments.js';
import { Failure, UsageError } from '../terminal/failure.js';
import { print } from '../terminal/output.js';

export const create: Command = {
  name: 'new',
  operands: ['DIR'],
  summary: 'Makes a small application, or a starter. It never overwrites a file.',
  options: {
    starter: { help: 'Makes a starter package.' },
    with: { value: 'NAMES', help: 'Adds starters, such as security,jobs.', isList: true },
  },
  async run({ operands: [given], options }) {
    const folder = resolve(given!);
    const isStarter = options.has('starter');
    if (existsSync(folder) && !statSync(folder).isDirectory())
      throw new Failure(`${given} is a file.\n\nName a folder.`);

    const files = templateFiles(isStarter ? 'starter' : 'application', basename(folder));
    if (isStarter && options.has('with')) throw new UsageError('--with is for an application, not for a --starter.');
    if (options.has('with')) addStarters(files, options.get('with')!.split(','));
    const refuseToOverwrite = (): void => {
      const taken = [...files.keys()].filter((name) => existsSync(join(folder, name)));
      if (taken.length > 0)
        throw new Failure(`${given} already has ${taken.join(', ')}. Nothing was written.\n\nChoose another folder.`);
    };
    refuseToOverwrite();
    for (const [name, tarball] of packedPackages(String(files.get('package.json')))) files.set(name, tarball);
    refuseToOverwrite();

    try {
      for (const [name, content] of files) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), content, { flag: 'wx' });
      }
    } catch (error) {
      throw new Failure(
        `Cannot write to ${given}: ${(error as Error).message}\n\nChoose a folder that you may write to.`,
      );
    }
    const steps = [
      `cd ${/^[\w./-]+$/.test(given!) ? given : JSON.stringify(given)}`,
      'npm install',
      'npm test',
      ...(isStarter ? [] : ['npm run dev']),
    ];
    print(
      `Made ${isStarter ? 'a starter' : 'an application'} in ${folder}. Its README says more. Next:\n\n  ${steps.join('\n  ')}`,
    );
  },
};
