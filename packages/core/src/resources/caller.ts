import { fileURLToPath } from 'node:url';
import { code } from './code.js';

/** The calls that led to `callee`, which must be running, and after them the async functions that await those. */
export function callSitesAbove(callee: Function, most: number): NodeJS.CallSite[] {
  // oxlint-disable-next-line typescript/unbound-method -- only put back, never called
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Error.stackTraceLimit = most;
  Error.prepareStackTrace = (_, sites) => sites;
  try {
    Error.captureStackTrace(holder, callee);
    return Array.isArray(holder.stack) ? holder.stack : [];
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

/** The path of the file that called `callee`, which must be running. */
export function callerOf(callee: Function): string | undefined {
  const file = callSitesAbove(callee, 2).map(fileOf).find(Boolean);
  return file && !file.startsWith('node:') ? toPath(file) : undefined;
}

export function fileOf(site: NodeJS.CallSite): string | undefined {
  const file = site.getFileName() ?? undefined;
  return file !== undefined && file === code.bundle?.name ? code.bundle.moduleAt(site.getLineNumber()!) : file;
}

export function toPath(fileOrUrl: string): string {
  return fileOrUrl.startsWith('file:') ? fileURLToPath(fileOrUrl) : fileOrUrl;
}
