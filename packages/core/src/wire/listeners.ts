import { type DeclaredListener, NONE } from '../metadata/declaration.js';
import { emittedFor, type Member } from '../metadata/inheritance.js';
import { type Class, isTelling } from '../tokens/token.js';
import type { WiredBean } from './wired-bean.js';
import type { Fault } from './wirer.js';

export interface Listener {
  readonly bean: WiredBean;
  readonly member: Member;
  readonly events: readonly Class[];
  readonly through: DeclaredListener['through'];
}

/** By the `@Order` of the method or else of its bean, and then in turn order. */
export function listenersOf(beans: readonly WiredBean[], faults: Fault[]): Listener[] {
  const orderOf = ({ member, bean }: Listener): number => member.order ?? bean.declaration.order ?? Number.MAX_VALUE;
  return beans
    .flatMap((bean) => (bean.isReplacement ? [] : listenersOfBean(bean, faults)))
    .sort((a, b) => orderOf(a) - orderOf(b));
}

function listenersOfBean(bean: WiredBean, faults: Fault[]): Listener[] {
  const listeners: Listener[] = [];
  for (const member of bean.candidate.heritage.members)
    for (const { events: stated, through } of member.listeners ?? NONE) {
      const [emittedType] = (emittedFor('design:paramtypes', member) ?? []) as unknown[];
      const events = stated.length > 0 ? stated : [isTelling(emittedType) && emittedType];
      const flaw = flawOf(member, events);
      if (flaw) faults.push({ kind: 'listener', bean, member, flaw });
      else listeners.push({ bean, member, events: events as Class[], through });
    }
  return listeners;
}

function flawOf(
  { isStatic, method }: Member,
  events: readonly unknown[],
): 'static' | 'parameters' | 'event' | undefined {
  if (isStatic) return 'static';
  if (method!.length > 1) return 'parameters';
  return events.every((event) => typeof event === 'function' && event.prototype !== undefined) ? undefined : 'event';
}
