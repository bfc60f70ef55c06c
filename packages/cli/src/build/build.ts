import { cpSync, readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { entryPathOf } from '../inspect/entry.js';
import { inspect } from '../inspect/inspect.js';
import type { Call } from '../terminal/arguments.js';
import { describeProblems, Failure } from '../terminal/failure.js';
import { print, section } from '../terminal/output.js';
import { bundle } from './bundle.js';
import { copiedFilesOf, licencesOf } from './copied-packages.js';
import { buildsOnVernal, isInside, Layout, type Package } from './layout.js';
import { refuseForeignFolder, replaceFolder } from './output.js';
import { Packing } from './packing.js';
import { assetsOf, filesUnder, resourcesOf, workerStartersIn } from './resources.js';
import { snapshotOf } from './snapshot.js';

const LAUNCHER = new URL('../../launcher/main.cjs', import.meta.url);

export async function buildFolder(call: Call): Promise<void> {
  const entry = entryPathOf(call.operands[0]!);
  const out = call.options.get('out') ?? 'build';
  const listed = (option: string): string[] => call.options.get(option)?.split(',') ?? [];
  refuseForeignFolder(out);

  const { problems, warnings, root, recording } = await inspect(call, {
    wantsSurvey: true,
    records: true,
    mustCompile: true,
  });
  if (problems.length > 0) throw new Failure(describeProblems(problems));
  if (!root || !recording?.found.length)
    throw new Failure(
      `${call.operands[0]} is a bundle already, or has an older Vernal.\n\nName the application's own main file.`,
    );
  for (const warning of warnings) console.error(`Warning: ${warning}`);

  const layout = new Layout(realpathSync(root));
  const packing = new Packing(
    layout,
    entry,
    recording,
    listed('external').map((name) => externalOf(name, layout)),
  );
  const bundled = await bundle(packing);
  for (const file of call.options.has('include') ? [] : workerStartersIn(packing))
    console.error(
      `Warning: ${file} starts a worker, whose code is not bundled. Name its files with --include, and its packages with --external.`,
    );
  const copied = copiedFilesOf(layout, packing.copied.keys());
  const resources = [...resourcesOf(packing, listed('include'))]
    .flatMap((path) => filesUnder(path))
    .filter((file) => !isInside(file, resolve(out)));
  const assets = recording.starters
    .map((folder) => layout.packageOf(folder))
    .flatMap((each) => (each.place ? assetsOf(each) : []));
  const files = new Map([
    ...[...resources, ...assets, ...packing.addons].map((file) => [layout.placeOf(file), file] as const),
    ...copied.files,
  ]);
  const packages = new Set([...bundled.packages, ...copied.all]);
  const written = {
    'main.js': `${readFileSync(LAUNCHER, 'utf8')}\nlaunch(JSON.parse(${JSON.stringify(JSON.stringify(snapshotOf(packing, bundled, warnings)))}));\n`,
    'bundle.js': bundled.code,
    'bundle.js.map': bundled.map,
    'package.json': `${JSON.stringify({ name: layout.application.name, version: layout.application.json.version, private: true, type: 'commonjs' }, null, 2)}\n`,
    'LICENSES.txt': licencesOf(packages),
  };

  await replaceFolder(resolve(out), async (folder) => {
    for (const [place, file] of files) cpSync(file, join(folder, place), { dereference: true });
    for (const [name, text] of Object.entries(written)) writeFileSync(join(folder, name), text);
    await tryOut(call, join(folder, 'main.js'), layout.root);
  }).catch((error: NodeJS.ErrnoException) => {
    throw error.syscall
      ? new Failure(`Cannot write ${out}: ${error.message}\n\nGive --out a folder that you may write to.`)
      : error;
  });

  const megabytes = filesUnder(out, () => false).reduce((sum, file) => sum + statSync(file).size, 0) / 1e6;
  const starters = [...new Set(recording.starters.map((folder) => layout.packageOf(folder).name))];
  const tops = new Set(resources.map((file) => layout.placeOf(file).replace(/(?<=\/)[^/]*$/, '')));
  print(
    [
      `Built ${out}: ${megabytes.toFixed(1)} MB, with ${packages.size} packages. Run it with node ${join(out, 'main.js')}`,
      ...section('Starters', starters),
      ...section('Files', [...tops]),
      ...section(
        'Copied as they are',
        Array.from(packing.copied, ([{ name }, why]) => `${name} (${why})`),
      ),
    ].join('\n'),
  );
}

function externalOf(name: string, layout: Layout): Package {
  const found = [layout.application, layout.find('@vernal/autoconfigure', layout.application)]
    .map((from) => from && layout.find(name, from))
    .find(Boolean);
  if (found && !buildsOnVernal(found)) return found;
  throw new Failure(
    `--external ${name} ${found ? 'builds on Vernal, and must share its copy of it' : 'is not installed'}.\n\nName a plain library of the application's.`,
  );
}

/** Plans the bundle once, which also writes its code cache. Its problems do not count, since `.env` files stay behind. */
async function tryOut(call: Call, main: string, root: string): Promise<void> {
  const { problems } = await inspect({ ...call, operands: [main] }, { warmsCache: true });
  const broken = problems.filter(({ description }) =>
    /cannot be imported|is broken|cannot be scanned/.test(description),
  );
  if (broken.length > 0) throw new Failure(describeProblems(broken, 'The bundle'));
  if (problems.length > 0 && !readdirSync(root).some((name) => name.startsWith('.env')))
    console.error(
      `Warning: ${describeProblems(problems, 'The bundle')}\nIf a file is missing, name it with --include.`,
    );
}
