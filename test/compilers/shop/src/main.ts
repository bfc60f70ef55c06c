import { Application, bootstrap } from '@vernal/autoconfigure';

@Application()
class Shop {}

// No top-level await, since this is also built as CommonJS.
void bootstrap(Shop);
