import { Application, bootstrap } from '@vernal/autoconfigure';
import { WebServer } from '@vernal/starter-web';

@Application()
class App {}

console.error(`ready ${(await bootstrap(App)).getBean(WebServer).url}`);
