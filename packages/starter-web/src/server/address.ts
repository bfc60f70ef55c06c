import { cloudPlatformOf } from '@vernal/autoconfigure';
import { type Environment, type PlanView, type Problem, VernalError } from '@vernal/core';
import type { ServerProperties } from './server-properties.js';

export interface Address {
  readonly host: string;
  readonly port: number;
}

export function addressOf({ host, port }: ServerProperties, environment: Environment): Address {
  const usual = cloudPlatformOf(environment) === 'none' ? '127.0.0.1' : '0.0.0.0';
  // For `localhost`, Fastify would open a second server that the shutdown does not see.
  return {
    host: host === 'localhost' ? '127.0.0.1' : (host ?? usual),
    port: port ?? portVariable(environment) ?? 8080,
  };
}

function portVariable(environment: Environment): number | undefined {
  const text = environment.getVariable('PORT')?.trim();
  if (text === undefined || (/^\d+$/.test(text) && Number(text) <= 65_535))
    return text === undefined ? undefined : Number(text);
  throw new VernalError({
    description: `The variable PORT is "${text}", but must be a number from 0 to 65535.`,
    action: 'Correct it, or set server.port.',
  });
}

export function checkPort({ environment }: PlanView): Problem[] {
  if (!environment.containsProperty('server.port')) portVariable(environment);
  return [];
}

export function listenError(error: unknown, { host, port }: Address): unknown {
  const { code } = error as NodeJS.ErrnoException;
  const other = 'choose another port with --server.port=0 or SERVER_PORT';
  if (code === 'EADDRINUSE')
    return new VernalError({
      description: `Port ${port} on ${host} is already in use.`,
      action: `Stop the process that listens there, or ${other}.`,
    });
  if (code === 'EACCES')
    return new VernalError({
      description: `This user may not listen on port ${port}.`,
      action: `Allow it, or ${other}.`,
    });
  if (code !== 'EADDRNOTAVAIL' && code !== 'ENOTFOUND' && code !== 'EAI_AGAIN') return error;
  return new VernalError({
    description: `server.host is ${host}, which is not an address of this machine.`,
    action: 'Use 127.0.0.1, or 0.0.0.0 for all interfaces.',
  });
}
