import { readFileSync } from 'node:fs';
import { Explanations } from '../explain/explanations.js';
import type { Planned } from '../inspect/inspect.js';
import type { GraphNode } from './browser.js';
import { Markup, markup } from './markup.js';
import { addedViews, beanList, conditionTable, notices, propertyTable, startUpFacts, whyPanel } from './sections.js';

const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'";

function read(path: string, base: string = import.meta.url): string {
  return readFileSync(new URL(path, base), 'utf8').replace(/^\/\/# sourceMappingURL=.*/m, '');
}

/** One page that loads nothing else. */
export function reportPage(inspection: Planned): string {
  const { application, plan } = inspection;
  const reader = new Explanations(plan);
  const explanations = plan.candidates.map((_, position) => reader.of(position));
  const nodes = explanations.map(({ name, kind, isPresent, uses, steppedAsideFor, defines }): GraphNode => ({
    name,
    kind,
    isPresent,
    uses: (isPresent ? uses : steppedAsideFor).map(({ position }) => position),
    defines: defines.map(({ position }) => position),
  }));
  const count = explanations.filter(({ isPresent }) => isPresent).length;
  const added = addedViews(inspection);
  const dagre = import.meta.resolve('@dagrejs/dagre');

  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${application} · Vernal report</title><style>${new Markup(read('../../page/report.css'))}</style></head>
<body><header><h1>${application}</h1>
<p>${count} beans, ${explanations.length - count} absent · profiles: ${plan.profiles.join(', ') || 'none'}</p>
<nav><a href="#beans">Beans</a><a href="#conditions">Conditions</a><a href="#properties">Properties</a>${added.links}<a href="#start-up">Start-up</a></nav>
<input id="search" type="search" placeholder="Search" aria-label="Search"></header>
<div id="notices">${notices(inspection)}</div>
<main><section id="beans-view"><div id="list">${beanList(explanations)}</div>
<figure><figcaption><span id="caption"></span><button id="zoom-out" aria-label="Zoom out">−</button><button id="zoom-in" aria-label="Zoom in">+</button></figcaption><div id="graph"></div></figure>
<aside id="why" aria-live="polite"></aside></section>
<section id="conditions-view" hidden>${conditionTable(inspection, explanations)}</section>
<section id="properties-view" hidden>${propertyTable(inspection)}</section>
${added.views}<section id="start-up-view" hidden>${startUpFacts(inspection)}</section></main>
${explanations.map(whyPanel)}
<script id="nodes" type="application/json">${new Markup(JSON.stringify(nodes).replaceAll('<', '\\u003c'))}</script>
<script>${new Markup(read('dagre.min.js.LEGAL.txt', dagre) + read('dagre.min.js', dagre))}</script>
<script type="module">${new Markup(read('browser.js'))}</script>
</body></html>
`.text;
}
