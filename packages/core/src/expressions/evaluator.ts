import { systemProperties } from '../config/sources/system.js';
import { messageOf } from '../problems/problem.js';
import { Budget, ExpressionFault } from './limits.js';
import { callMethod, entriesOf, readIndex, readProperty } from './members.js';
import { operate } from './operators.js';
import type { Node, Step } from './syntax.js';
import { typeNamed } from './types.js';
import { kindOf, toText, toTruth } from './values.js';

export interface World {
  bean(name: string): unknown;
  readonly variables: Readonly<Record<string, string | undefined>>;
}

/** Walks the syntax tree. `item` is what `#this` means. */
export class Evaluator {
  readonly budget: Budget = new Budget();

  constructor(private readonly world: World) {}

  evaluate(node: Node, item?: unknown): unknown {
    return located(node.offset, () => this.#node(node, item));
  }

  #node(node: Node, item: unknown): unknown {
    this.budget.spend();
    const valueOf = (inner: Node): unknown => this.evaluate(inner, item);
    switch (node.kind) {
      case 'literal':
        return node.value;
      case 'this':
        return item ?? null;
      case 'bean':
        return this.world.bean(node.name) ?? null;
      case 'system':
        return node.name === 'systemProperties' ? systemProperties() : { ...this.world.variables };
      case 'type':
        return typeNamed(node.name);
      case 'list':
        return node.items.map(valueOf);
      case 'map':
        return Object.fromEntries(
          node.pairs.map(([key, value]) => [toText(valueOf(key), this.budget), valueOf(value)]),
        );
      case 'ternary':
        return valueOf(toTruth(valueOf(node.test)) ? node.yes : node.no);
      case 'elvis': {
        const value = valueOf(node.value);
        return value === null || value === '' ? valueOf(node.fallback) : value;
      }
      case 'unary':
        return node.operator === '!' ? !toTruth(valueOf(node.operand)) : signed(node.operator, valueOf(node.operand));
      case 'chain':
        return node.steps.reduce(
          (value, step) => located(step.offset, () => this.#step(step, value, item)),
          valueOf(node.start),
        );
      case 'binary':
        return node.rest.reduce(
          (left, { operator, operand, offset }) =>
            located(offset, () => {
              if (operator === '&&') return toTruth(left) && toTruth(valueOf(operand));
              if (operator === '||') return toTruth(left) || toTruth(valueOf(operand));
              return operate(operator, left, valueOf(operand), this.budget);
            }),
          valueOf(node.first),
        );
    }
  }

  #step(step: Step, target: unknown, item: unknown): unknown {
    if (target === null && step.isSafe) return null;
    switch (step.kind) {
      case 'property':
        return readProperty(target, step.name);
      case 'index':
        return readIndex(target, this.evaluate(step.index, item));
      case 'call':
        return callMethod(
          target,
          step.name,
          step.args.map((arg) => this.evaluate(arg, item)),
          this.budget,
        );
      case 'project':
        return itemsOf(target).map((each) => this.evaluate(step.item, each));
      case 'select':
        return select(target, step.which, (each) => toTruth(this.evaluate(step.test, each)));
    }
  }
}

function signed(operator: string, value: unknown): number | bigint {
  if (typeof value === 'bigint') return operator === '-' ? -value : value;
  if (typeof value !== 'number') throw new ExpressionFault(`${operator} does not apply to ${kindOf(value)}`);
  return operator === '-' ? 0 - value : value;
}

function itemsOf(target: unknown): unknown[] {
  const items = Array.isArray(target) || target instanceof Set ? [...target] : entriesOf(target);
  if (items === undefined) throw new ExpressionFault(`${kindOf(target)} has no items to select or project`);
  return items;
}

function select(target: unknown, which: 'all' | 'first' | 'last', test: (item: unknown) => boolean): unknown {
  const items = itemsOf(target);
  const at = which === 'all' ? -1 : which === 'first' ? items.findIndex(test) : items.findLastIndex(test);
  if (which !== 'all' && at < 0) return null;
  const chosen = which === 'all' ? items.filter(test) : [items[at]];
  if (Array.isArray(target) || target instanceof Set) return which === 'all' ? chosen : (chosen[0] ?? null);
  const pairs = (chosen as { key: string; value: unknown }[]).map(({ key, value }) => [key, value] as const);
  return target instanceof Map ? new Map(pairs) : Object.fromEntries(pairs);
}

/** Gives a fault the place of the innermost part that it came from. A bean's method may throw anything. */
function located(offset: number, work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    const fault = error instanceof ExpressionFault ? error : new ExpressionFault(`a call failed: ${messageOf(error)}`);
    fault.offset ??= offset;
    throw fault;
  }
}
