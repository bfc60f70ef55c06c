import type { Candidate } from '../candidates/candidate.js';
import type { Sources } from '../candidates/sources.js';
import { NONE } from '../metadata/declaration.js';
import type { Parsed, ParsedCandidate } from '../parse/parse.js';
import { Decider } from './decider.js';
import type { Decision, Registered } from './decision.js';
import { applyReplacements } from './replace.js';

/** Decides the candidates that parsing has left open, and puts the replacements in. */
export async function register(parsed: Parsed, sources: Sources): Promise<Registered> {
  const decider = parsed.open.length > 0 ? new Decider(parsed, sources) : undefined;
  await decider?.decideAll();
  const isAccepted = (entry: ParsedCandidate): boolean =>
    entry.isSettled || decider?.open.get(entry)?.state === 'accepted';
  const accepted: Candidate[] = [];
  parsed.turns.forEach((entry) => {
    if ((entry.isSettled ? entry : decider!.open.get(entry)!).isListed) accepted.push(entry.candidate);
  });
  let decisions: Decision[] | undefined;
  const registered = {
    accepted,
    // Only an explanation needs these two.
    get rejected() {
      return parsed.all.filter((entry) => !isAccepted(entry)).map(candidateOf);
    },
    get decisions() {
      return (decisions ??= parsed.all.map((entry) => ({
        candidate: entry.candidate,
        isAccepted: isAccepted(entry),
        isDeferred: entry.isDeferred === true,
        isExcluded: entry.isExcluded === true,
        outcomes: (decider?.open.get(entry) ?? entry).outcomes,
        parents: entry.parents.map(candidateOf),
      })));
    },
    problems: decider?.evaluator.problems ?? NONE,
  };
  return sources.replacements.size === 0 ? registered : applyReplacements(registered, parsed, sources);
}

const candidateOf = ({ candidate }: ParsedCandidate): Candidate => candidate;
