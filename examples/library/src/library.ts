import { Application } from '@vernal/autoconfigure';

@Application()
export class Library {}
