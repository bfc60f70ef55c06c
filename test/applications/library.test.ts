import { ApplicationContextRunner } from '@vernal/autoconfigure/testing';
import Database from 'better-sqlite3';
import { expect } from 'chai';
import { folder, CHECKOUT } from '#support/folders';
import { visitor } from '#support/http';
import { serve } from '#support/processes';
import { Greeter, GreetingAutoConfiguration } from '../../examples/greeting-starter/dist/index.js';

const library = (...args) => serve([`${CHECKOUT}/examples/library/dist/main.js`, ...args], { cwd: folder() });

describe('the library example', () => {
  it('gives back a posted book, and ends cleanly on Ctrl-C', async () => {
    const running = await library();
    const { get, post } = visitor(running.url);
    const { status, body } = await post('/books', { title: 'Emma', author: 'Jane Austen' });
    expect([status, (await get('/books')).body]).to.deep.equal([201, [body]]);
    expect((await get('/')).body.greeting).to.equal('Welcome to the library, reader!');
    expect(await running.stop('SIGINT')).to.include({ status: 0, stderr: '' });
    expect(running.stdout).to.include(`Try ${running.url}/books`).and.include('in-memory');
  });

  it('lends all of a basket or none', async () => {
    const { url } = await library();
    const [ada, bob] = [visitor(url), visitor(url)];
    const ids = [];
    for (const title of ['a', 'b']) ids.push((await ada.post('/books', { title, author: 'x' })).body.id);
    ids.sort((a, b) => (a < b ? -1 : 1));
    await ada.post('/basket', { bookId: ids[1] });
    for (const bookId of ids) await bob.post('/basket', { bookId });
    expect((await ada.post('/loans', { member: 'ada' })).status).to.equal(201);
    expect((await bob.post('/loans', { member: 'bob' })).status).to.equal(409);
    expect((await bob.get('/loans')).body.map(({ member }) => member)).to.deep.equal(['ada']);
    expect([(await ada.get('/basket')).body, (await bob.get('/basket')).body]).to.deep.equal([[], ids]);
  });

  it('sends a reminder for an overdue loan', async () => {
    const file = `${folder()}/library.db`;
    const running = await library(`--vernal.datasource.url=sqlite:${file}`, '--library.reminders=* * * * * *');
    const { post } = visitor(running.url);
    await post('/basket', { bookId: (await post('/books', { title: 'Emma', author: 'Jane Austen' })).body.id });
    await post('/loans', { member: 'ada' });
    new Database(file).exec("update loan set due = '2020-01-02'").close();
    await running.printed(/Reminder to ada: Emma was due on 2020-01-02\./);
  });

  it('swaps its greeter under a profile', async () => {
    const { url } = await library('--vernal.profiles.active=quiet');
    expect((await visitor(url).get('/?name=ADA')).body.greeting).to.equal('psst, ada');
  });

  it("prints no configuration under the variables that are the YAML library's debugging switches", async () => {
    const running = await serve([`${CHECKOUT}/examples/library/dist/main.js`], {
      cwd: folder({ 'application.yaml': 'mail:\n  password: hunter2\ngreeting:\n  template: Hi {name}\n' }),
      env: { LOG_STREAM: 'stdout', LOG_TOKENS: '1' },
    });
    expect((await visitor(running.url).get('/')).body.greeting).to.equal('Hi reader');
    const { stdout, stderr } = await running.stop();
    expect(stdout + stderr).not.to.include('hunter2');
  });
});

describe('the greeting starter', () => {
  const runner = new ApplicationContextRunner().withAutoConfiguration(GreetingAutoConfiguration);

  it('greets from its template', () =>
    runner
      .withProperties({ 'greeting.template': 'Hi {name}' })
      .run((context) => expect(context.getBean(Greeter).greet('$&')).to.equal('Hi $&')));

  it('can be turned off', () =>
    runner
      .withProperties({ 'greeting.enabled': 'off' })
      .run((context) => expect(context.containsBean(Greeter)).to.equal(false)));
});
