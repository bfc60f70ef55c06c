import { expect } from 'chai';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LEGACY, METADATA, STANDARD, tsc, typeScriptProject } from '#support/compilers';
import { CHECKOUT } from '#support/folders';
import { visitor } from '#support/http';
import { node, serve } from '#support/processes';

const PAGES = readdirSync(join(CHECKOUT, 'docs')).filter((name) => name.endsWith('.md'));
const STARTERS = ['security', 'jobs', 'cache', 'observability'].map((name) => `@vernal/starter-${name}`);
const read = (page) => readFileSync(join(CHECKOUT, page), 'utf8');
const blocksOf = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`(?:${language})\\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);

describe('the manual', () => {
  const modules = Object.fromEntries(
    PAGES.map((page) => [`src/${page.replace('.md', '')}/page.ts`, blocksOf(read(`docs/${page}`), 'ts').join('\n')]),
  );

  for (const [mode, options] of Object.entries({ legacy: LEGACY, standard: STANDARD })) {
    it(`has examples that compile and, where they do something, run, with ${mode} decorators`, async () => {
      const cwd = typeScriptProject(modules, options, 'module', STARTERS);
      expect(await tsc(cwd)).to.equal('');
      for (const page of ['beans', 'testing']) {
        const { status, stderr } = await node([`dist/${page}/page.js`], { cwd }).ended;
        expect(status, stderr).to.equal(0);
      }
    });
  }

  it('opens with an application that serves', async () => {
    const files = blocksOf(read('README.md'), 'ts|sql').map((code) => [/^\S+ (\S+)/.exec(code)[1], code]);
    const cwd = typeScriptProject(Object.fromEntries(files), METADATA);
    expect(await tsc(cwd)).to.equal('');
    const { url } = await serve(['dist/main.js'], { cwd });
    expect((await visitor(url).get('/books')).body).to.eql([]);
  });

  it('links only to files and headings that exist', () => {
    const anchorsOf = (page) =>
      [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const broken = ['README.md', ...PAGES.map((page) => `docs/${page}`)].flatMap((page) =>
      [...read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].flatMap(([link, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        const isThere = existsSync(join(CHECKOUT, target)) && (!anchor || anchorsOf(target).includes(anchor));
        return isThere ? [] : `${page}: ${link}`;
      }),
    );
    expect(broken).to.eql([]);
  });
});
