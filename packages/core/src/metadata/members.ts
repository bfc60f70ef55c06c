import { type Class, lineageOf } from '../tokens/token.js';
import { declarationOf, type MemberDeclaration } from './declaration.js';

export interface HeldMember {
  readonly member: MemberDeclaration;
  /** The class or base class that declares it. */
  readonly holder: Class;
}

/** The decorated members of a class and its bases, bases first. A member that is decorated again replaces the base's. */
export function membersOf(type: Class): HeldMember[] {
  const found = new Map<unknown, HeldMember>();
  for (const holder of (lineageOf(type) as Class[]).reverse()) {
    const members = declarationOf(holder)?.members ?? [];
    // Compilers disagree on when statics are decorated, so they go first here whatever the compiler.
    for (const member of members.toSorted((a, b) => Number(b.isStatic) - Number(a.isStatic))) {
      found.set(member.access || member.isStatic ? member : member.key, { member, holder });
    }
  }
  return [...found.values()];
}
