import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { cloudPlatformOf } from '@vernal/autoconfigure';
import { type Environment, type PlanView, type Problem, VernalError } from '@vernal/core';

export interface Address {
  readonly host: string;
  readonly port: number;
}

export function addressOf({ host, port }: Partial<Address>, environment: Environment): Address {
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

export function urlOf(server: Server): string {
  const { address, port } = server.address() as AddressInfo;
  const host =
    address === '0.0.0.0' || address === '::' ? '127.0.0.1' : address.includes(':') ? `[${address}]` : address;
  return `${'setSecureContext' in server ? 'https' : 'http'}://${host}:${port}`;
}

export function listenError(error: unknown, { host, port }: Address, prefix = 'server'): unknown {
  const { code } = error as NodeJS.ErrnoException;
  const other = `choose another port with --${prefix}.port=0 or ${prefix.toUpperCase().replace('.', '_')}_PORT`;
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
    description: `${prefix}.host is ${host}, which is not an address of this machine.`,
    action: 'Use 127.0.0.1, or 0.0.0.0 for all interfaces.',
  });
}
