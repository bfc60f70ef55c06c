import { Application } from '@vernal/autoconfigure';

/** Every component in this folder becomes a bean. */
@Application()
export class App {}
