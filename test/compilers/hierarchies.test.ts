import { expect } from 'chai';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { minifySync } from 'rolldown/utils';
import { LEGACY, METADATA, STANDARD, tsc, typeScriptProject } from '#support/compilers';
import { write } from '#support/folders';
import { node } from '#support/processes';

const level = fc.record({
  constructor: fc.constantFrom('none', 'none', 'own', 'rest', 'empty', 'mixin', 'replaced'),
  hasField: fc.boolean(),
  isCovered: fc.boolean(),
  method: fc.constantFrom('none', 'plain', 'hook', 'logged'),
});
const HIERARCHIES = fc.sample(fc.array(level, { minLength: 1, maxLength: 4 }), { seed: 11, numRuns: 120 });

function sourceOf(levels, id) {
  const classes = levels.map(({ constructor, hasField, isCovered, method }, at) => {
    const base = at === 0 ? 'Root' : `C${at - 1}`;
    const code = {
      own: `constructor(given: D${at}) { super(); this.given = given; }`,
      rest: 'constructor(...args: any[]) { super(...args); }',
      empty: "constructor() { super(); this.given = 'own'; }",
    };
    const decorators = [
      constructor === 'own' && `@Component({ inject: [D${at}] })`,
      isCovered && "@logged('class')",
      constructor === 'replaced' && '@replaced',
    ];
    return `${decorators.filter(Boolean).join(' ')} class C${at} extends ${constructor === 'mixin' ? `mixin(${base})` : `(${base} as any)`} {
      // constructor (other) {}
      note${at} = 'constructor (a) {';
      ${hasField ? `@Inject(D${at}) field${at}!: D${at};` : ''}
      ${code[constructor] ?? ''}
      ${method === 'none' ? '' : `${{ hook: '@PostConstruct()', logged: "@logged('method')" }[method] ?? ''} async work() { log.push('work ${at}'); }`}
    }`;
  });
  return `{ ${classes.join('\n')}\nresults[${id}] = await run(C${levels.length - 1}); }`;
}

const SOURCE = `import { ApplicationContext, Component, Inject, intercept, PostConstruct } from '@vernal/core';
${[0, 1, 2, 3].map((at) => `class D${at} { id = ${at}; }`).join('\n')}
let log: string[] = [];
const results: unknown[] = [];
class Root { async work() { log.push('work root'); } }
const logged = (name: string) => intercept(name, D0, (_, proceed) => (log.push(name), proceed()));
const mixin = (Base: any): any => class extends Base { constructor(...args: any[]) { super(...args); } };
const replaced = (Base: any, _?: unknown): any => class extends Base {};
async function run(type: any) {
  log = [];
  const bean: any = (await new ApplicationContext().register(D0, D1, D2, D3, type).refresh()).getBean(type);
  const started = log.splice(0);
  await bean.work();
  return { given: bean.given?.id ?? bean.given ?? null, fields: [0, 1, 2, 3].filter((at) => bean['field' + at]?.id === at), started, called: log };
}
${HIERARCHIES.map(sourceOf).join('\n')}
console.log(JSON.stringify(results));`;

function modelOf(levels) {
  const holder = levels.findLastIndex(({ constructor }) => constructor === 'own' || constructor === 'empty');
  const worker = levels.findLastIndex(({ method }) => method !== 'none');
  const called = [
    ...(levels.some(({ isCovered }) => isCovered) ? ['class'] : []),
    ...(levels.some(({ method }) => method === 'logged') ? ['method'] : []),
    `work ${worker < 0 ? 'root' : worker}`,
  ];
  return {
    given: holder < 0 ? null : levels[holder].constructor === 'own' ? holder : 'own',
    fields: levels.flatMap(({ hasField }, at) => (hasField ? at : [])),
    started: levels.some(({ method }) => method === 'hook') ? called : [],
    called,
  };
}

describe('random class hierarchies', () => {
  for (const [name, options] of Object.entries({ metadata: METADATA, legacy: LEGACY, standard: STANDARD }))
    it(`lose no dependency and no decorator with ${name} decorators, minified or not`, async () => {
      const cwd = typeScriptProject({ 'src/main.ts': SOURCE }, options);
      expect(await tsc(cwd)).to.equal('');
      write(cwd, {
        'dist/small.js': minifySync('main.js', readFileSync(join(cwd, 'dist/main.js'), 'utf8'), { module: true }).code,
      });
      for (const file of ['dist/main.js', 'dist/small.js']) {
        const { stdout, stderr } = await node([file], { cwd }).ended;
        expect(stderr).to.equal('');
        for (const [id, result] of JSON.parse(stdout).entries())
          expect(result, `${file}: ${sourceOf(HIERARCHIES[id], id)}`).to.eql(modelOf(HIERARCHIES[id]));
      }
    });
});
