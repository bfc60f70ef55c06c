import { VernalError } from '../problems/problem.js';

const MAX_DEPTH = 100;

/** Whether an expression such as `prod & !(eu | us)` holds. A comma between expressions means "or". */
export function profilesMatch(expression: string, active: readonly string[], origin?: string): boolean {
  const refuse = (why: string, action: string): never => {
    const description = `The profile expression "${expression}"${origin ? ` (${origin})` : ''} ${why}.`;
    throw new VernalError({ description, action });
  };
  const malformed = (): never => refuse('is malformed', 'Join profile names with !, &, | and parentheses.');
  const tokens = expression.match(/[!&|(),]|[^\s!&|(),]+/g) ?? [];
  let at = 0;

  const operand = (depth: number): boolean => {
    if (depth > MAX_DEPTH) refuse(`nests deeper than the limit of ${MAX_DEPTH}`, 'Simplify it.');
    const token = tokens[at++];
    if (token === '!') return !operand(depth + 1);
    if (token !== '(') return token === undefined || /[&|),]/.test(token) ? malformed() : active.includes(token);
    const inner = chain(depth + 1);
    return tokens[at++] === ')' ? inner : malformed();
  };

  const chain = (depth: number): boolean => {
    const values = [operand(depth)];
    const operator = tokens[at];
    while (tokens[at] === '&' || tokens[at] === '|') {
      if (tokens[at++] !== operator) refuse('is ambiguous: it mixes & and |', 'Add parentheses, as in (a & b) | c.');
      values.push(operand(depth));
    }
    return operator === '&' ? values.every(Boolean) : values.some(Boolean);
  };

  const alternatives = [chain(0)];
  while (at < tokens.length) alternatives.push(tokens[at++] === ',' ? chain(0) : malformed());
  return alternatives.some(Boolean);
}

export function profileNamesIn(expression: string): string[] {
  return expression.match(/[^\s!&|(),]+/g) ?? [];
}
