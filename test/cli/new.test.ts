import { expect } from 'chai';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { vernal } from '#support/command';
import { folder } from '#support/folders';

// test/installs puts these projects through npm.
describe('vernal new', () => {
  const read = (...path) => readFileSync(join(...path), 'utf8');

  it('makes an application that carries its packages, beside files that are already there', async () => {
    const root = folder({ 'My Shop/notes.txt': 'mine' });
    expect((await vernal(root, ['new', 'My Shop'])).stdout).to.include('cd "My Shop"');
    const shop = join(root, 'My Shop');
    expect(JSON.parse(read(shop, 'package.json')).name).to.equal('my-shop');
    expect(readdirSync(join(shop, 'vendor'))).to.have.length(5);
    expect(read(shop, 'application.yaml')).to.include('$schema=./application.schema.json');
    expect(read(shop, 'notes.txt')).to.equal('mine');
  });

  it('names a starter after its folder', async () => {
    const root = folder();
    await vernal(root, 'new text-message-starter --starter');
    expect(read(root, 'text-message-starter/vernal.manifest.json')).to.include('"TextMessageAutoConfiguration"');
    expect(read(root, 'text-message-starter/src/properties.ts')).to.include(`'text-message'`);
  });

  it('writes nothing where one of its files exists', async () => {
    const root = folder({ 'src/main.ts': 'mine' });
    const { status, stderr } = await vernal(root, 'new .');
    expect(stderr).to.include('already has src/main.ts');
    expect(status).to.equal(1);
    expect(readdirSync(root)).to.eql(['src']);
    expect(read(root, 'src/main.ts')).to.equal('mine');
  });
});
