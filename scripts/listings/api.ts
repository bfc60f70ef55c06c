import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseAst } from 'rolldown/parseAst';

/** What a name in a declaration file stands for: its text there, or a name in another file. */
type Binding = { readonly text: string } | { readonly file: string; readonly name: string };

function bindingsOf(file: string): Map<string, Binding> {
  const source = readFileSync(file, 'utf8').replace(/^ *\/\*\*[^]*?\*\/\n|^ *(#private|private .*);\n/gm, '');
  const bindings = new Map<string, Binding>();
  for (const node of parseAst(source, { lang: 'dts' }).body as any[]) {
    const from: string | undefined = node.source?.value;
    for (const { local, imported = local, exported = local } of from ? (node.specifiers ?? []) : []) {
      const binding = from!.startsWith('.')
        ? { file: join(dirname(file), from!.replace(/\.js$/, '.d.ts')), name: imported.name }
        : { text: node.type === 'ImportDeclaration' ? '' : `${imported.name} from '${from}'` };
      bindings.set(exported.name, binding);
    }
    const declared = node.declaration ?? node;
    const name: string | undefined = (declared.declarations?.[0] ?? declared).id?.name;
    if (name === undefined) continue;
    // Overloads, and a class with its interface, share a name.
    const earlier = (bindings.get(name) as { text: string } | undefined)?.text ?? '';
    const text = source.slice(declared.start, declared.end).replace(/^declare /, '');
    bindings.set(name, { text: `${earlier}\n${text}`.trim() });
  }
  return bindings;
}

/** Each export of a declaration file with its signature, and then the unexported types that those mention. */
function listingOf(entry: string): string {
  const exports = [...bindingsOf(entry).keys()].sort();
  const pending = exports.map((name) => ({ file: entry, name, heading: `export ${name}` }));
  const [seen, parts] = [new Set<string>(), [] as string[]];
  for (const { heading, ...start } of pending) {
    let { file, name } = start;
    let binding = bindingsOf(file).get(name)!;
    while ('file' in binding) binding = bindingsOf((file = binding.file)).get((name = binding.name))!;
    if (!binding.text || (seen.has(file + name) && !heading.startsWith('export'))) continue;
    seen.add(file + name);
    parts.push(`// ${heading}\n${binding.text}\n`);
    const known = bindingsOf(file);
    for (const [word] of binding.text.matchAll(/\b[A-Z]\w+/g))
      if (known.has(word)) pending.push({ file, name: word, heading: `unexported ${word}` });
  }
  return parts.join('\n');
}

/** The public API of a built package. `./internal` is no part of it. */
export function apiOf(folder: string): string {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.entries<{ types?: { default: string } }>(exports)
    .filter(([path, { types }]) => types && path !== './internal')
    .map(([path, { types }]) => `// ==== ${name}${path.slice(1)}\n\n${listingOf(join(folder, types!.default))}`)
    .join('\n');
}
