// An application at the root of the workspace, whose package.json names every starter.
import { bootstrap } from '@vernal/autoconfigure';

await bootstrap(class EveryStarter {});
