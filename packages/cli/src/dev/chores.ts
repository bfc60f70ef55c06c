import { execFile } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setPriority } from 'node:os';
import { join } from 'node:path';
import { Layout } from '../build/layout.js';
import { inspect } from '../inspect/inspect.js';
import { editorSchema } from '../schema/editor-schema.js';
import { settingsTree } from '../schema/settings.js';
import type { Call } from '../terminal/arguments.js';
import { print, red } from '../terminal/output.js';

/** Prints what the project's own TypeScript finds, if it has one. */
export function checkTypes(root: string, signal: AbortSignal): Promise<void> {
  const typescript = new Layout(root).find('typescript', new Layout(root).application);
  if (!typescript || !existsSync(join(root, 'tsconfig.json'))) return Promise.resolve();
  const args = [
    join(typescript.folder, typescript.json.bin.tsc),
    '--noEmit',
    '--incremental',
    'false',
    '--composite',
    'false',
    '--tsBuildInfoFile',
    'null',
    '--pretty',
    'false',
  ];
  return new Promise((done) => {
    const { pid } = execFile(process.execPath, args, { cwd: root, signal }, (error, output) => {
      if (error && !signal.aborted) print(`${red('Type errors:')}\n${output.trim() || error.message}`);
      done();
    });
    if (pid) setPriority(pid, 19);
  });
}

/** Writes the schema that application.yaml links to, if it has changed. */
export async function refreshSchema(call: Call, root: string, signal: AbortSignal): Promise<void> {
  const read = (file: string): string => (existsSync(file) ? readFileSync(file, 'utf8') : '');
  const linked = /\$schema=(\.\/[\w./-]+\.json)/.exec(
    read(join(root, 'application.yaml')) + read(join(root, 'application.yml')),
  )?.[1];
  const file = join(root, linked ?? 'application.schema.json');
  try {
    signal.throwIfAborted();
    const { survey } = await inspect(call, { wantsSurvey: true, mustCompile: true, signal });
    const text = `${JSON.stringify(editorSchema(settingsTree(survey!.schemas)), null, 2)}\n`;
    if (text !== read(file)) writeFileSync(file, text);
  } catch {
    // The application has just said what is wrong with it.
  }
}
