import { ApplicationContextRunner } from '@vernal/autoconfigure/testing';
import * as starter from '@vernal/starter-web';
import { visitor } from './http.ts';

export const webRunner = new ApplicationContextRunner()
  .withAutoConfiguration(...Object.values(starter).filter(({ name }) => name.endsWith('AutoConfiguration')))
  .withProperties({ 'logging.level': 'silent' });

/** Runs `test` with a client of the runner's server, the context, and the server's URL. */
export function serving(runner, test) {
  return runner.run((context) => {
    const { url } = context.getBean(starter.WebServer);
    return test(visitor(url), context, url);
  });
}
