import { Application, bootstrap } from '@vernal/autoconfigure';

@Application()
class Conduit {}

await bootstrap(Conduit);
