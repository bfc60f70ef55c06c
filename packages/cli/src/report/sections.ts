import type { OutcomeDescription } from '@vernal/core';
import type { Explanation, Reference } from '../explain/explanations.js';
import type { Planned } from '../inspect/inspect.js';
import { type Content, type Markup, markup } from './markup.js';

function link({ position, name, isPresent }: Reference, text = name): Markup {
  return markup`<a href="#bean-${position}" class="${isPresent ? 'present' : 'absent'}">${text}</a>`;
}

function outcome({ match, message, properties }: OutcomeDescription): Markup {
  const notes = properties.map(({ key, value, origin, hint }) => (origin ? `${key} = ${value} (${origin})` : hint));
  return markup`<li class="${match ? 'held' : 'failed'}">${message}${notes.map((note) => note && markup`<small>${note}</small>`)}</li>`;
}

function table(headings: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  const body = rows.map((cells) => markup`<tr data-search>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`);
  return markup`<table><thead><tr>${headings.map((each) => markup`<th>${each}</th>`)}</tr></thead><tbody>${body}</tbody></table>`;
}

export function beanList(explanations: readonly Explanation[]): Markup {
  const sorted = explanations.toSorted((a, b) => Number(b.isPresent) - Number(a.isPresent));
  return markup`<ul>${sorted.map((each) => markup`<li data-search="${[each.label, ...each.types].join(' ')}">${link(each)}</li>`)}</ul>`;
}

/** The panel that a click on a bean opens. */
export function whyPanel(explanation: Explanation): Markup {
  const { position, name, label, place, isPresent, scope, traits, types, chain, changes } = explanation;
  const list = (title: string, items: readonly Content[]): Content =>
    items.length > 0 && markup`<h3>${title}</h3><ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;
  const links = (title: string, references: readonly Reference[]): Content =>
    list(
      title,
      references.map((each) => link(each)),
    );
  const conditions = chain.map((step) => markup`${link(step, step.label)}<ul>${step.outcomes.map(outcome)}</ul>`);
  return markup`<template id="why-${position}">
<h2>${name} <span class="badge ${isPresent ? 'held' : 'failed'}">${isPresent ? 'present' : 'absent'}</span></h2>
<p>${label}<small>${place}</small><small>${[scope, ...traits, ...types].join(' · ')}</small></p>
${list('Conditions', conditions) || (isPresent && markup`<p>No condition guards it.</p>`)}
${links('Stepped aside for', explanation.steppedAsideFor)}${links('Takes the place of', explanation.replaces)}
${links('Defines', explanation.defines)}${links('Uses', explanation.uses)}${links('Used by', explanation.usedBy)}
${list(isPresent ? 'To remove it' : 'To get it', changes)}</template>`;
}

export function conditionTable({ plan }: Planned, explanations: readonly Explanation[]): Markup {
  const rows = plan.candidates.flatMap(({ label, outcomes }, position) =>
    outcomes.length > 0 ? [[link(explanations[position]!, label), markup`<ul>${outcomes.map(outcome)}</ul>`]] : [],
  );
  return table(['Class or method', 'Conditions'], rows);
}

export function propertyTable({ plan }: Planned): Markup {
  const rows = plan.properties.map(({ key, value, origin, overrides }) => [
    key,
    markup`<code>${value}</code>`,
    origin,
    overrides.map((each) => markup`<code>${each.value}</code><small>${each.origin}</small>`),
  ]);
  return table(['Property', 'Value', 'Origin', 'Overrides'], rows);
}

export function startUpFacts({ starters = [], timings = [] }: Planned): Markup {
  const times = (kind: string): Content[][] =>
    timings
      .filter((each) => each.kind === kind)
      .map(({ name, milliseconds }) => [name, `${milliseconds.toFixed(1)} ms`]);
  return markup`<p>Measured while planning, on Node ${process.versions.node}. No bean was created.</p>
${table(['Phase', 'Time'], times('phase'))}
${table(
  ['Starter', 'Auto-configurations'],
  starters.map(({ name, autoConfigurations }) => [name, autoConfigurations.join(', ')]),
)}
${table(['Import', 'Time'], times('import'))}`;
}

export function notices({ problems, warnings }: Planned): Markup {
  const texts = problems.map(({ description, details = [], action }) => [description, ...details, action].join('\n'));
  return markup`${texts.map((text) => markup`<p class="problem">${text}</p>`)}${warnings.map((text) => markup`<p class="warning">${text}</p>`)}`;
}

/** The views of the sections that core and starters add, each with its link. */
export function addedViews({ plan: { sections = [] } }: { plan: Partial<Planned['plan']> }): {
  links: Markup[];
  views: Markup[];
} {
  const idOf = (title: string, index: number): string => `${title.toLowerCase().replace(/[^a-z]+/g, '-')}-${index + 1}`;
  return {
    links: sections.map(({ title }, index) => markup`<a href="#${idOf(title, index)}">${title}</a>`),
    views: sections.map(({ title, rows }, index) => {
      const headings = [...new Set(rows.flatMap((row) => Object.keys(row)))];
      return markup`<section id="${idOf(title, index)}-view" hidden>${table(
        headings,
        rows.map((row) => headings.map((each) => row[each])),
      )}</section>`;
    }),
  };
}
