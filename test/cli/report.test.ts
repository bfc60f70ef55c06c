import { expect } from 'chai';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { later } from '#support/cleanup';
import { application, LIBRARY, vernal } from '#support/command';
import { folder } from '#support/folders';
import { binary, describeWith } from '#support/servers';

const OFFLINE = ['background-networking', 'component-update', 'sync', 'quic'].map((each) => `--disable-${each}`);

describeWith(['chromium'], 'vernal report', () => {
  let browser;
  before(async () => (browser = await chromium.launch({ executablePath: binary('chromium'), args: OFFLINE })));
  after(() => browser?.close());

  /** The report of an application. `page.faults` gathers its errors, and whatever else it tries to load. */
  async function open(root, ...args) {
    const file = join(folder(), 'report.html');
    const { status, stderr } = await vernal(root, ['report', ...args, '--out', file]);
    expect(status, stderr).to.equal(0);
    const page = Object.assign(await browser.newPage(), { faults: [] });
    later(() => page.close());
    page.on('pageerror', (error) => page.faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && page.faults.push(message.text()));
    page.on('request', (request) => request.isNavigationRequest() || page.faults.push(request.url()));
    await page.goto(pathToFileURL(file).href);
    return page;
  }

  it('draws the graph, and explains a bean on a click', async () => {
    const page = await open(LIBRARY, 'dist/main.js', '--profile=quiet');
    await page.locator('#graph a', { hasText: 'whisperingGreeter' }).click();
    await page.locator('#why a', { hasText: /^greeter$/ }).click();
    await page.locator('#why .badge.failed').waitFor();
    expect(await page.innerText('#why')).to.match(/Stepped aside for\s+whisperingGreeter/i);
    expect(page.faults).to.eql([]);
  });

  it('shows conditions, properties and start-up facts, and searches them', async () => {
    const page = await open(LIBRARY, 'dist/main.js');
    const view = async (name) => (await page.click(`nav a[href="#${name}"]`), page.locator(`#${name}-view`).waitFor());
    await view('conditions');
    expect(await page.innerText('main')).to.include('GreetingAutoConfiguration');
    await view('start-up');
    expect(await page.innerText('main')).to.include('greeting-starter');
    await view('properties');
    await page.fill('#search', 'LOAN');
    expect(await page.innerText('main'))
      .to.match(/library.loan-period\s+21d\s+application.yaml:5/)
      .and.not.include('greeting.template');
  });

  it('keeps markup in names and values as text', async () => {
    const markup = '</script></template><img src=x onerror="alert(1)"><!--';
    const root = application(`bean(class Odd {}, core.Component(${JSON.stringify(markup)}));`, {
      'application.yaml': `note: ${JSON.stringify(markup)}`,
    });
    const page = await open(root, 'main.js');
    await page.locator('#list a', { hasText: '<img' }).click();
    expect(await page.locator('#why h2').innerText()).to.include(markup);
    expect(await page.textContent('#properties-view')).to.include(markup);
    expect(await page.locator('img').count()).to.equal(0);
    expect(page.faults).to.eql([]);
  });

  it('finds and draws any one of 1,000 beans', async () => {
    const root = application(`
      for (let i = 0; i < 1000; i++) {
        const inject = i === 0 ? [] : [classes[i >> 1], classes[Math.floor(i / 3)]];
        bean({ ['Part' + i]: class {} }['Part' + i], core.Component({ inject }));
      }`);
    const page = await open(root, 'main.js');
    expect(await page.innerText('#caption')).to.match(/^80 of 10\d\d beans/);
    await page.fill('#search', 'part987');
    await page.locator('#list a:visible').click();
    await page.locator('#graph .selected').waitFor();
    expect(await page.innerText('#why')).to.match(/Uses\s+part493\s+part329/i);
    expect(await page.locator('#graph text').allTextContents()).to.include.members(['part987', 'part493', 'part0']);
    expect(page.faults).to.eql([]);
  });
});
