import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Modules } from '@vernal/core';
import type { Redis } from 'ioredis';

/** Finds ioredis from the application first, and then from here. */
export const driverModules = (modules: Modules): Modules => modules.alsoFrom(dirname(fileURLToPath(import.meta.url)));

export async function loadDriver(modules: Modules): Promise<typeof Redis> {
  return (await driverModules(modules).load('ioredis')).default.Redis;
}
