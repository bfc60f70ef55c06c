import { bootstrap, Logger, webApplicationTypeOf } from '@vernal/autoconfigure';
import { WebServer } from '@vernal/starter-web';
import { Library } from './library.js';

const context = await bootstrap(Library);

if (webApplicationTypeOf(context.environment) === 'server') {
  context.getBean(Logger).info(`Try ${context.getBean(WebServer).url}/books`);
}
