import { dirname } from 'node:path';
import type { AnnotatedMetadata } from '../metadata/annotated.js';
import { declarationOf, type DeclaredCondition } from '../metadata/declaration.js';
import { unlessEndless } from '../problems/endless.js';
import { Resources } from '../resources/resources.js';
import { isClass } from '../resources/source-text.js';
import type {
  BeanQuestion,
  Condition,
  ConditionContext,
  ConditionLike,
  ConditionOutcome,
  ConfigurationPhase,
} from './condition.js';

/** One condition on one candidate, ready to be asked. */
export class BoundCondition {
  readonly name: string;
  readonly phase: ConfigurationPhase | undefined;
  readonly waits: boolean;
  readonly #condition: Condition;
  readonly #declared: DeclaredCondition;

  constructor(declared: DeclaredCondition) {
    const condition = instantiate(declared.condition as ConditionLike);
    this.#condition = condition;
    this.#declared = declared;
    const className = condition.constructor === Object ? undefined : condition.constructor?.name;
    this.name = condition.name || className || declared.enclosing[0]?.name || 'Condition';
    this.waits = condition.asksAbout !== undefined;
    this.phase = this.waits ? 'REGISTER_BEAN' : (condition.phase ?? condition.getConfigurationPhase?.() ?? undefined);
    if (typeof condition.matches !== 'function') throw new TypeError(`${this.name} has no matches method.`);
    if (this.phase !== undefined && this.phase !== 'REGISTER_BEAN' && this.phase !== 'PARSE_CONFIGURATION') {
      throw new TypeError(
        `${this.name} has the phase ${String(this.phase)}; use PARSE_CONFIGURATION or REGISTER_BEAN.`,
      );
    }
  }

  /** Priority first, then by order, then as declared. */
  static sorted(declared: readonly DeclaredCondition[]): BoundCondition[] {
    const orderOf = (condition: Condition): number =>
      condition.order ??
      condition.getOrder?.() ??
      declarationOf(condition.constructor ?? Object)?.order ??
      Number.MAX_VALUE;
    return declared
      .map((each) => new BoundCondition(each))
      .sort((first, second) => {
        const [a, b] = [first.#condition, second.#condition];
        return Number(b.priority === true) - Number(a.priority === true) || orderOf(a) - orderOf(b);
      });
  }

  questions(context: ConditionContext, metadata: AnnotatedMetadata): readonly BeanQuestion[] {
    return this.#condition.asksAbout?.(this.#seenFrom(context), metadata.within(this.#declared.enclosing)) ?? [];
  }

  async evaluate(context: ConditionContext, metadata: AnnotatedMetadata): Promise<ConditionOutcome> {
    const result = await unlessEndless(
      this.#condition.matches(this.#seenFrom(context), metadata.within(this.#declared.enclosing)),
    );
    if (typeof result === 'boolean')
      return { match: result, message: `${this.name} ${result ? 'holds' : 'does not hold'}` };
    if (typeof result?.match === 'boolean')
      return { ...result, message: String(result.message ?? ''), action: result.action ?? result.cure };
    throw new TypeError(`it returned ${result === null ? 'null' : typeof result}, not a boolean or { match, message }`);
  }

  /** Modules and packages are looked for from the files that wrote the condition too. */
  #seenFrom(context: ConditionContext): ConditionContext {
    const folders = this.#declared.files.map(dirname);
    const { registry, environment, resources } = context;
    return {
      registry,
      environment,
      modules: folders.reduce((modules, folder) => modules.alsoFrom(folder), context.modules),
      resources: new Resources(resources.root, resources.cwd, folders.at(-1)),
    };
  }
}

function instantiate(given: ConditionLike): Condition {
  if (typeof given !== 'function') return given;
  if (isClass(given) || typeof given.prototype?.matches === 'function') return new (given as new () => Condition)();
  const { phase, order, priority } = given as Partial<Condition>;
  return { name: given.name, matches: given as Condition['matches'], phase, order, priority };
}
