// The script of the report page. It is inlined there, so it imports only types.
/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
declare const dagre: typeof import('@dagrejs/dagre');

/** Numbers are positions in the list of nodes. An absent bean "uses" those that it stepped aside for. */
export interface GraphNode {
  readonly name: string;
  readonly kind: string;
  readonly isPresent: boolean;
  readonly uses: readonly number[];
  readonly defines: readonly number[];
}

// More nodes than this can be neither laid out at once nor read.
const MOST_NODES = 80;

const byId = (id: string): HTMLElement => document.getElementById(id)!;
const nodes = JSON.parse(byId('nodes').textContent) as GraphNode[];
const users = nodes.map((): number[] => []);
for (const [position, { uses }] of nodes.entries()) for (const used of uses) users[used]!.push(position);

/** A bean with its neighbours, and what lies further along in each direction; without one, the beans that are wired. */
function nodesAround(selected: number | undefined): number[] {
  if (selected === undefined) {
    const isWired = (position: number): boolean => nodes[position]!.uses.length + users[position]!.length > 0;
    const present = [...nodes.keys()].filter((position) => nodes[position]!.isPresent);
    return present.some(isWired) ? present.filter(isWired) : present;
  }
  const found = new Map([selected, ...nodes[selected]!.defines].map((position) => [position, 'both']));
  for (const [position, direction] of found) {
    if (direction !== 'up') for (const next of nodes[position]!.uses) if (!found.has(next)) found.set(next, 'down');
    if (direction !== 'down') for (const next of users[position]!) if (!found.has(next)) found.set(next, 'up');
  }
  return [...found.keys()];
}

function svg(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

function layOut(shown: ReadonlySet<number>): InstanceType<typeof dagre.graphlib.Graph> {
  const graph = new dagre.graphlib.Graph();
  // Boxes are wide, so a few fit best from top to bottom, and many from left to right.
  graph.setGraph({ rankdir: shown.size <= 16 ? 'TB' : 'LR', nodesep: 12, ranksep: 36, marginx: 16, marginy: 16 });
  for (const position of shown) {
    const { name, uses, defines } = nodes[position]!;
    graph.setNode(String(position), { width: 20 + 7.3 * Math.min(name.length, 40), height: 28 });
    for (const next of [...uses, ...defines]) if (shown.has(next)) graph.setEdge(String(position), String(next), {});
  }
  dagre.layout(graph);
  return graph;
}

function draw(selected: number | undefined): void {
  const all = nodesAround(selected);
  const shown = new Set(all.slice(0, MOST_NODES));
  const graph = layOut(shown);
  const edges = graph.edges().map((edge: { v: string; w: string }) => {
    const points = (graph.edge(edge).points as { x: number; y: number }[]).map(({ x, y }) => `${x},${y}`);
    return svg('path', { d: `M${points.join('L')}`, class: nodes[Number(edge.v)]!.isPresent ? 'edge' : 'edge absent' });
  });
  const boxes = [...shown].map((position) => {
    const { name, kind, isPresent } = nodes[position]!;
    const { x, y, width, height } = graph.node(String(position));
    return svg(
      'a',
      {
        href: `#bean-${position}`,
        class: `${kind} ${isPresent ? 'present' : 'absent'} ${position === selected ? 'selected' : ''}`,
      },
      svg('rect', { x: x - width / 2, y: y - height / 2, width, height, rx: 6 }),
      svg('text', { x, y }, name.length > 40 ? `${name.slice(0, 39)}…` : name),
    );
  });
  const arrow = svg(
    'marker',
    { id: 'arrow', refX: 7, refY: 3.5, markerWidth: 7, markerHeight: 7, orient: 'auto' },
    svg('path', { d: 'M0,0L7,3.5L0,7' }),
  );
  const { width = 0, height = 0 } = shown.size > 0 ? graph.graph() : {};
  const fitted = Math.max(width * 0.7, Math.min(width, byId('graph').clientWidth));
  byId('graph').replaceChildren(
    svg('svg', { viewBox: `0 0 ${width} ${height}`, width: fitted }, arrow, ...edges, ...boxes),
  );
  byId('graph').querySelector('.selected')?.scrollIntoView({ block: 'center', inline: 'center' });
  const part = all.length > shown.size ? `${shown.size} of ${all.length} beans are shown. ` : '';
  byId('caption').textContent = `${part}An arrow points at what a bean uses, or stepped aside for.`;
}

function route(): void {
  const position = /^#bean-(\d+)$/.exec(location.hash)?.[1];
  const panel = document.getElementById(`why-${position}`) as HTMLTemplateElement | null;
  const view = document.getElementById(`${location.hash.slice(1)}-view`) ?? byId('beans-view');
  for (const section of document.querySelectorAll('section')) section.hidden = section !== view;
  for (const tab of document.querySelectorAll<HTMLAnchorElement>('nav a'))
    tab.ariaCurrent = String(`${tab.hash.slice(1)}-view` === view.id);
  if (view.id !== 'beans-view') return;
  byId('why').replaceChildren(
    panel?.content.cloneNode(true) ?? 'Click a bean to see why it is there, or why it is not.',
  );
  draw(panel ? Number(position) : undefined);
}

function filter(query: string): void {
  for (const row of document.querySelectorAll<HTMLElement>('[data-search]'))
    row.hidden = !`${row.textContent} ${row.dataset.search}`.toLowerCase().includes(query.trim().toLowerCase());
}

function zoom(factor: number): void {
  const picture = byId('graph').firstElementChild!;
  picture.setAttribute('width', String(Number(picture.getAttribute('width')) * factor));
}

addEventListener('hashchange', route);
byId('search').addEventListener('input', ({ target }) => filter((target as HTMLInputElement).value));
byId('zoom-in').addEventListener('click', () => zoom(1.25));
byId('zoom-out').addEventListener('click', () => zoom(0.8));
route();
