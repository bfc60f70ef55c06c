import { bootstrap } from '@vernal/autoconfigure';
import { App } from './app.js';

await bootstrap(App);
