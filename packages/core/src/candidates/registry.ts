import type { BeanDefinition, BeanQuery, BeanRegistry } from '../conditions/condition.js';
import type { Token } from '../tokens/token.js';
import { type BeanIndex, type Indexed, preferred } from './bean-index.js';

/** The view of an index that conditions get. */
export class Registry implements BeanRegistry {
  /** The candidate whose conditions are running. It may be listed already, and must not find itself. */
  asking: Indexed | undefined;
  readonly #index: BeanIndex<Indexed>;

  constructor(
    index: BeanIndex<Indexed>,
    readonly parent: BeanRegistry | undefined,
    private readonly turnOf: (bean: Indexed) => number,
  ) {
    this.#index = index;
  }

  containsBeanDefinition(name: string): boolean {
    return this.find({ name }).length > 0;
  }

  getBeanNamesForType(type: Token): string[] {
    return this.#namesInTurn(this.#others(this.#index.by('type', type)));
  }

  getBeanDefinitionNames(): string[] {
    return this.#namesInTurn(this.#others(this.#index.beans));
  }

  find(query: BeanQuery): readonly BeanDefinition[] {
    return this.#others(this.#index.find(query));
  }

  findInjected(type: Token): BeanDefinition | undefined {
    const choice = preferred(this.#others(this.#index.injectable(type, undefined)));
    return choice.length === 1 ? choice[0] : undefined;
  }

  #others<T extends Indexed>(beans: readonly T[]): readonly T[] {
    return this.asking ? beans.filter((bean) => bean !== this.asking) : beans;
  }

  #namesInTurn(beans: readonly Indexed[]): string[] {
    return beans.toSorted((a, b) => this.turnOf(a) - this.turnOf(b)).map(({ name }) => name);
  }
}
