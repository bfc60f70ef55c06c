import { expect } from 'chai';
import { launch } from '#support/processes';

// A user's shell has the registry settings, but none of the checkout's tools or of npm's variables for a script.
export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)|local_prefix/.test(name))),
  PATH: process.env.PATH.split(':')
    .filter((each) => !each.includes('node_modules/.bin'))
    .join(':'),
};

export async function sh(cwd, command) {
  const { status, stdout, stderr } = await launch('sh', ['-c', command], { cwd, env }).ended;
  expect(status, `${command}\n${stdout}${stderr}`).to.equal(0);
  return stdout.trim();
}
