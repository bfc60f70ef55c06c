import type { DeclaredListener } from '../metadata/declaration.js';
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
  const listeners: Listener[] = [];
  for (const bean of beans.filter(({ isReplacement }) => !isReplacement)) {
    for (const member of bean.candidate.heritage.members)
      for (const { events: stated, through } of member.listeners ?? []) {
        const [emittedType] = (emittedFor('design:paramtypes', member) ?? []) as unknown[];
        const events = stated.length > 0 ? stated : [isTelling(emittedType) && emittedType];
        const areClasses = events.every((event) => typeof event === 'function' && event.prototype !== undefined);
        const flaw = member.isStatic
          ? 'static'
          : member.method!.length > 1
            ? 'parameters'
            : areClasses
              ? undefined
              : 'event';
        if (flaw) faults.push({ kind: 'listener', bean, member, flaw });
        else listeners.push({ bean, member, events: events as Class[], through });
      }
  }
  const orderOf = ({ member, bean }: Listener): number => member.order ?? bean.declaration.order ?? Number.MAX_VALUE;
  return listeners.sort((a, b) => orderOf(a) - orderOf(b));
}
