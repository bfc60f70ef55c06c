import type { Environment } from '../config/environment.js';
import type { ConditionOutcome } from './condition.js';

export function profileOutcome(expressions: readonly string[], environment: Environment): ConditionOutcome {
  const match = environment.acceptsProfiles(...expressions);
  const wanted = expressions.join(' or ');
  const active = environment.activeProfiles.join(', ') || 'none';
  const isName = /^[^!&|]+$/.test(wanted);
  const verdict = isName ? `is ${match ? '' : 'not '}active` : match ? 'holds' : 'does not hold';
  return {
    match,
    message: `profile ${wanted} ${verdict} (active: ${active})`,
    action: isName
      ? `${match ? 'Deactivate' : 'Activate'} profile ${wanted}`
      : `Choose profiles so that ${wanted} ${match ? 'fails' : 'holds'}`,
  };
}
