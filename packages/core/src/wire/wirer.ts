import { Candidate, type Recipe, type ResourceValue } from '../candidates/candidate.js';
import { bindSchema } from '../config/binding/bind.js';
import { isPropertiesClass, type PropertiesClass } from '../config/binding/properties-class.js';
import type { Environment } from '../config/environment.js';
import { declarationOf, NONE } from '../metadata/declaration.js';
import { type Member, membersOf } from '../metadata/inheritance.js';
import { interceptionOf } from '../metadata/interception.js';
import { type Problem, problemsOf } from '../problems/problem.js';
import { callsIn } from '../resources/source-text.js';
import type { Provider, Wanted } from '../tokens/dependency.js';
import { isToken, type Token } from '../tokens/token.js';
import type { Catalog } from './catalog.js';
import {
  type InjectionPoint,
  isInjected,
  mapParameters,
  mapPointsOf,
  pointOfDependency,
  type Site,
  type Unknown,
} from './points.js';
import { InjectedValue } from './values.js';
import { type Injection, type Recipient, UNWIRED, type WiredBean, type Wiring } from './wired-bean.js';

type Finding =
  | ({ readonly kind: 'unknown' } & Unknown)
  | { readonly kind: 'missing'; readonly wanted: Token | string; readonly qualifiers?: readonly string[] }
  | { readonly kind: 'ambiguous'; readonly wanted: Token; readonly matches: readonly WiredBean[] }
  | { readonly kind: 'listener'; readonly member: Member; readonly flaw: 'static' | 'parameters' | 'event' }
  | { readonly kind: 'problems'; readonly problems: readonly Problem[] };

/** A wiring problem as data. It becomes a sentence once the graph is finished. */
export type Fault = Finding & { readonly bean: WiredBean; readonly site?: Site };

/** The wiring of the bean that is being worked on. */
type Draft = { -readonly [K in keyof Wiring]: Wiring[K] } & {
  scoped: WiredBean[] | undefined;
  recipients: Map<Recipient, readonly Injection[]> | undefined;
};

const UNQUALIFIED: Wanted = {};
const NOTHING: Injection = { kind: 'constant', value: undefined };

/** Works out the wiring of one bean at a time. */
export class Wirer {
  readonly faults: Fault[] = [];
  #bean!: WiredBean;
  #draft!: Draft;
  /** One list serves all beans, since a list that grows reserves room for sixteen more. */
  readonly #needs: WiredBean[] = [];
  #count = 0;
  #methods: Map<Candidate, Map<unknown, WiredBean>> | undefined;

  constructor(
    private readonly catalog: Catalog,
    private readonly surroundings: {
      readonly environment: Environment;
      readonly builtIns: ReadonlyMap<unknown, unknown>;
    },
  ) {}

  wire(bean: WiredBean): Wiring {
    const { candidate } = bean;
    const { recipe } = candidate;
    if (recipe.kind === 'instance') return bean.wiring;
    const wiring = this.#begin(bean);
    try {
      if (recipe.kind === 'method') this.#wireMethod(recipe);
      const given = candidate.isPlain ? undefined : this.#givenArguments(candidate);
      wiring.args = given ?? mapParameters(candidate, this.#inject);
      if (!candidate.isPlain) this.#wireRest(candidate);
    } catch (error) {
      this.#threw(error);
    }
    return this.#end();
  }

  /** What a subclass asks for beyond the planned type, once a bean method has returned one. The plan stays as it is. */
  wireSubclass(bean: WiredBean, type: Function): Wiring {
    this.#begin(bean);
    try {
      this.#wireClass(type, bean.wiring.recipients);
    } catch (error) {
      this.#threw(error);
    }
    return this.#end();
  }

  #begin(bean: WiredBean): Draft {
    this.#bean = bean;
    this.#count = 0;
    return (this.#draft = { ...UNWIRED });
  }

  #end(): Wiring {
    const wiring = this.#draft;
    wiring.needs = this.#needs.slice(0, this.#count);
    return wiring;
  }

  #wireMethod(recipe: Recipe & { kind: 'method' }): void {
    // The first need of a bean method is the instance of its class.
    if (!recipe.member.isStatic) this.#need(this.catalog.of(recipe.owner)!);
    this.#draft.calls = this.#callsOf(recipe);
  }

  /** Those that a file gives, or the values of a properties class. */
  #givenArguments({ recipe, type, types }: Candidate): readonly Injection[] | undefined {
    if ('args' in recipe && recipe.args) return recipe.args.map((value) => this.#resourceValue(value));
    return recipe.kind === 'class' && types.length > 1 && isPropertiesClass(type)
      ? [this.#bind(type, (values) => values)]
      : undefined;
  }

  #wireRest({ recipe, type, heritage, declaration }: Candidate): void {
    if (heritage.members.length + heritage.interceptors.length > 0) this.#wireClass(type, undefined);
    if ('properties' in recipe)
      for (const [key, value] of recipe.properties ?? NONE)
        this.#give({ key, kind: 'field' }, [this.#resourceValue(value)]);
    for (const wanted of declaration.dependsOn ?? NONE) this.#dependOn(wanted);
  }

  #wireClass(type: unknown, done: Wiring['recipients']): void {
    const members = membersOf(type);
    const giveBean = (user: Recipient & { readonly dependency: unknown }): void => {
      if (!done?.has(user)) this.#give(user, [this.#inject(pointOfDependency(user.dependency))]);
    };
    interceptionOf(type).interceptors.forEach(giveBean);
    for (const { listeners } of members) listeners?.forEach(({ through }) => through && giveBean(through));
    for (const member of members)
      if (isInjected(member) && !done?.has(member)) this.#give(member, mapPointsOf(member, this.#inject));
  }

  #callsOf(recipe: Recipe & { kind: 'method' }): readonly WiredBean[] {
    if (this.#methods === undefined) {
      const methods = (this.#methods = new Map());
      for (const bean of this.catalog.beans) {
        const each = bean.candidate.recipe;
        if (each.kind === 'method')
          methods.set(each.owner, (methods.get(each.owner) ?? new Map()).set(each.member.key, bean));
      }
    }
    const siblings = this.#methods.get(recipe.owner)!;
    return (siblings.size > 1 ? [...callsIn(recipe.member.method!)] : NONE).flatMap(([name, isOnThis]) => {
      const sibling = siblings.get(name);
      return sibling && (isOnThis || sibling.candidate.member!.isStatic) ? sibling : NONE;
    });
  }

  readonly #inject = (point: InjectionPoint, site?: Site): Injection => {
    if (typeof point === 'function') return this.#one(point, UNQUALIFIED, site);
    if (point === undefined) return NOTHING;
    if ('unknown' in point) return this.#fault({ kind: 'unknown', ...point }, site);
    if (point.value) return this.#value(point.value, site);
    const token = point.token as Token;
    return point.all
      ? this.#pass(point, this.catalog.all(token, point.qualifiers, this.#bean))
      : this.#one(token, point, site);
  };

  #one(token: Token, how: Wanted, site: Site | undefined): Injection {
    const builtIn = this.surroundings.builtIns.get(token);
    if (builtIn) return { kind: 'constant', value: how.provider ? providerOf(builtIn) : builtIn };
    const beans = this.catalog.choose(token, how.qualifiers, this.#bean);
    if (beans.length === 1) return how.provider ? this.#pass(how, beans) : this.#need(beans[0]!);
    if (beans.length > 1) return this.#fault({ kind: 'ambiguous', wanted: token, matches: beans }, site);
    return this.#unmatched(how, token, site);
  }

  #unmatched(point: Wanted, wanted: Token, site: Site | undefined): Injection {
    if (isPropertiesClass(wanted) && !point.qualifiers && !declarationOf(wanted)?.conditions)
      return this.#properties(point, wanted);
    if (point.optional) return point.provider === 'always' ? this.#pass(point, NONE) : NOTHING;
    // Only itself matches, which the search for cycles reports.
    if (this.catalog.choose(wanted, point.qualifiers)[0] === this.#bean) return this.#pass(point, [this.#bean]);
    return this.#fault({ kind: 'missing', wanted, qualifiers: point.qualifiers }, site);
  }

  #pass({ provider, all }: Wanted, beans: readonly WiredBean[]): Injection {
    if (!provider) return all ? { kind: 'list', slots: beans.map((bean) => this.#need(bean)) } : this.#need(beans[0]!);
    this.#draft.provided = this.#draft.provided.concat(beans);
    return { kind: 'provider', beans, isList: all === true };
  }

  /** Injecting a properties class registers it. Once the plan is made, it is only bound. */
  #properties(point: Wanted, type: PropertiesClass & Token): Injection {
    if (!this.catalog.isComplete) return this.#pass(point, [this.catalog.add(Candidate.ofClass(type as never))]);
    return this.#bind(type, (values) => {
      const bound = Object.freeze(new type(values));
      return point.provider ? providerOf(bound) : bound;
    });
  }

  #bind({ prefix, schema }: PropertiesClass, make: (values: unknown) => unknown): Injection {
    const { value, problems } = bindSchema(this.surroundings.environment.store, prefix, schema);
    return problems.length > 0 ? this.#fault({ kind: 'problems', problems }) : { kind: 'constant', value: make(value) };
  }

  #value({ text, type, isUntyped }: NonNullable<Wanted['value']>, site: Site | undefined): Injection {
    const { environment } = this.surroundings;
    try {
      const value = new InjectedValue(text, type, environment, (name) => this.catalog.named(name) !== undefined);
      const beans = new Map<string, number | WiredBean>();
      for (const name of value.beanNames) {
        const bean = this.catalog.named(name);
        if (bean?.isLazy && bean.scope === 'singleton')
          this.#draft.provided = [...this.#draft.provided, beans.set(name, bean).get(name) as WiredBean];
        else if (bean || name !== 'environment') beans.set(name, this.#byName(name, site));
      }
      const compute = (bean: (name: string) => unknown, initial?: unknown): unknown =>
        value.compute((name) => (beans.has(name) ? bean(name) : environment), initial);
      if (beans.size === 0) compute(() => undefined);
      return { kind: 'value', beans, compute, untyped: isUntyped ? text : undefined };
    } catch (error) {
      return this.#fault(
        {
          kind: 'problems',
          problems: problemsOf(error, (description) => ({ description, action: 'Correct the value.' })),
        },
        site,
      );
    }
  }

  #resourceValue(value: ResourceValue): Injection {
    if ('ref' in value) return this.#byName(value.ref);
    return 'constant' in value ? { kind: 'constant', value: value.constant } : this.#inject(value);
  }

  #dependOn(wanted: string | Token): void {
    if (typeof wanted === 'string') return void this.#byName(wanted);
    if (!isToken(wanted)) return void this.#fault({ kind: 'unknown', unknown: 'circular' });
    const beans = this.catalog.ofType(wanted).filter((bean) => bean !== this.#bean);
    if (beans.length === 0) this.#fault({ kind: 'missing', wanted });
    for (const bean of beans) this.#need(bean);
  }

  #byName(name: string, site?: Site): number {
    const found = this.catalog.named(name);
    if (found === undefined) this.#fault({ kind: 'missing', wanted: name }, site);
    return found ? this.#need(found) : -1;
  }

  #need(bean: WiredBean): number {
    if (bean.isScoped) (this.#draft.scoped ??= []).push(bean);
    this.#needs[this.#count] = bean;
    return this.#count++;
  }

  #give(recipient: Recipient, injections: readonly Injection[]): void {
    (this.#draft.recipients ??= new Map()).set(recipient, injections);
  }

  #threw(error: unknown): void {
    const problems = problemsOf(error, (message) => ({
      description: `An inject function threw: ${message}`,
      action: 'Let it return a list of dependencies.',
    }));
    this.#fault({ kind: 'problems', problems });
  }

  #fault(finding: Finding, site?: Site): Injection {
    this.faults.push({ ...finding, bean: this.#bean, site });
    return NOTHING;
  }
}

function providerOf<T>(value: T): Provider<T> {
  return { get: () => value, getAsync: async () => value };
}
