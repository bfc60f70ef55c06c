/** The package manager of this workspace, as npx names it. */
export const PNPM = 'pnpm@12.30.1';
