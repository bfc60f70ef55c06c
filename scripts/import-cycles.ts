import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parseAst } from 'rolldown/parseAst';

type Graph = Map<string, Set<string>>;

/** The import cycles among the files of a source folder, and among its folders at every depth. Type imports count. */
export function importCycles(root: string): string[] {
  const graph: Graph = new Map();
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
  for (const file of files.map((each) => each.replaceAll('\\', '/'))) {
    for (const specifier of importsOf(readFileSync(join(root, file), 'utf8'))) {
      const target = posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts');
      // The two paths part somewhere, and the arrow runs between the files or folders that they part into.
      const [from, to] = [file.split('/'), target.split('/')];
      const depth = from.findIndex((name, index) => name !== to[index]) + 1;
      const [tail, head] = [from.slice(0, depth).join('/'), to.slice(0, depth).join('/')];
      graph.set(tail, (graph.get(tail) ?? new Set()).add(head));
    }
  }
  return cyclesIn(graph);
}

function importsOf(source: string): string[] {
  const found: string[] = [];
  JSON.stringify(parseAst(source, { lang: 'ts' }), (_, node) => {
    if (/^(Import|Export|TSImportType)/.test(node?.type) && node.source?.value?.startsWith('.'))
      found.push(node.source.value);
    return typeof node === 'bigint' ? undefined : node;
  });
  return found;
}

function cyclesIn(graph: Graph): string[] {
  const [cycles, done] = [[] as string[], new Set<string>()];
  const visit = (node: string, path: string[]): void => {
    if (path.includes(node)) cycles.push([...path.slice(path.indexOf(node)), node].join(' -> '));
    else if (!done.has(node)) {
      for (const next of graph.get(node) ?? []) visit(next, [...path, node]);
      done.add(node);
    }
  };
  for (const node of graph.keys()) visit(node, []);
  return cycles;
}
