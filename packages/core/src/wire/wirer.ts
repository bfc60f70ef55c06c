import { Candidate, type ResourceValue } from '../candidates/candidate.js';
import { bindSchema } from '../config/binding/bind.js';
import { isPropertiesClass, type PropertiesClass } from '../config/binding/properties-class.js';
import type { Environment } from '../config/environment.js';
import { declarationOf, NONE } from '../metadata/declaration.js';
import { type Member, membersOf } from '../metadata/inheritance.js';
import { interceptionOf } from '../metadata/interception.js';
import { type Problem, problemsOf } from '../problems/problem.js';
import { callsIn } from '../resources/source-text.js';
import type { Wanted } from '../tokens/dependency.js';
import { isToken, type Token } from '../tokens/token.js';
import type { Catalog } from './catalog.js';
import {
  type InjectionPoint,
  isInjected,
  pointOfDependency,
  pointsOfMember,
  signatureOf,
  type Unknown,
} from './points.js';
import { InjectedValue } from './values.js';
import type { Injection, Recipient, WiredBean, Wiring } from './wired-bean.js';

/** Where in a bean something is injected. */
export type Site = { readonly code: Function; readonly index: number } | { readonly field: string | symbol };

type Finding =
  | ({ readonly kind: 'unknown' } & Unknown)
  | { readonly kind: 'missing'; readonly wanted: Token | string; readonly qualifiers?: readonly string[] }
  | { readonly kind: 'ambiguous'; readonly wanted: Token; readonly matches: readonly WiredBean[] }
  | { readonly kind: 'listener'; readonly member: Member; readonly flaw: 'static' | 'parameters' | 'event' }
  | { readonly kind: 'problems'; readonly problems: readonly Problem[] };

/** A wiring problem as data. It becomes a sentence once the graph is finished. */
export type Fault = Finding & { readonly bean: WiredBean; readonly site?: Site };

const IN_PLACE: number[][] = [];
const NOTHING: Injection = { kind: 'constant', value: undefined };

/** Works out the wiring of one bean at a time. */
export class Wirer {
  readonly faults: Fault[] = [];
  #bean!: WiredBean;
  #needs: WiredBean[] = [];
  #provided: readonly WiredBean[] = NONE;
  #recipients: Map<Recipient, readonly Injection[]> | undefined;
  #methods: Map<Candidate, Map<unknown, WiredBean>> | undefined;

  constructor(
    private readonly catalog: Catalog,
    private readonly surroundings: {
      readonly environment: Environment;
      readonly builtIns: ReadonlyMap<unknown, unknown>;
    },
  ) {}

  wire(bean: WiredBean): Wiring {
    return this.#wirePlain(bean) ?? this.#wireAny(bean);
  }

  /** A class whose list names one bean for each parameter, as most do. The general way takes twice as long for those. */
  #wirePlain(bean: WiredBean): Wiring | undefined {
    const { recipe, type, declaration, heritage } = bean.candidate;
    const inject = declaration.bean?.inject;
    if (recipe.kind !== 'class' || recipe.args || recipe.properties || declaration.dependsOn || declaration.parameters)
      return undefined;
    if (!Array.isArray(inject) || heritage.members.length + heritage.interceptors.length > 0 || bean.types.length > 1)
      return undefined;
    const needs = inject.map(this.#onlyBeanOf);
    if (needs.includes(undefined) || needs.includes(bean) || needs.length < Reflect.get(type!, 'length'))
      return undefined;
    return {
      needs: needs as WiredBean[],
      provided: NONE,
      calls: NONE,
      args: (IN_PLACE[needs.length] ??= [...needs.keys()]),
      recipients: undefined,
    };
  }

  readonly #onlyBeanOf = (token: unknown): WiredBean | undefined => {
    const matches = this.catalog.index.by('injectable', token);
    return matches.length === 1 && !this.surroundings.builtIns.has(token) ? matches[0] : undefined;
  };

  #wireAny(bean: WiredBean): Wiring {
    const { recipe, type, declaration, heritage } = bean.candidate;
    let args: readonly Injection[] = NONE;
    this.#begin(bean);
    try {
      if (recipe.kind === 'instance') return bean.wiring;
      // The first need of a bean method is the instance of its class.
      if (recipe.kind === 'method' && !recipe.member.isStatic) this.#need(this.catalog.of(recipe.owner)!);
      args = this.#arguments(bean.candidate);
      if (heritage.members.length + heritage.interceptors.length > 0) this.#wireClass(type, undefined);
      if ('properties' in recipe)
        for (const [key, value] of recipe.properties ?? NONE)
          this.#give({ key, kind: 'field' }, [this.#resourceValue(value)]);
      if (declaration.dependsOn) for (const wanted of declaration.dependsOn) this.#dependOn(wanted);
    } catch (error) {
      this.#threw(error);
    }
    return {
      needs: this.#needs,
      provided: this.#provided,
      calls: this.#callsOf(bean.candidate),
      args,
      recipients: this.#recipients,
    };
  }

  /** What a subclass asks for beyond the planned type, once a bean method has returned one. The plan stays as it is. */
  wireSubclass(bean: WiredBean, type: Function): Wiring {
    this.#begin(bean);
    try {
      this.#wireClass(type, bean.wiring.recipients);
    } catch (error) {
      this.#threw(error);
    }
    return { needs: this.#needs, provided: this.#provided, calls: NONE, args: NONE, recipients: this.#recipients };
  }

  #begin(bean: WiredBean): void {
    this.#bean = bean;
    this.#needs = [];
    this.#provided = NONE;
    this.#recipients = undefined;
  }

  #arguments(candidate: Candidate): Injection[] {
    const { recipe, type, types } = candidate;
    if ('args' in recipe && recipe.args) return recipe.args.map((value) => this.#resourceValue(value));
    if (recipe.kind === 'class' && types.length > 1 && isPropertiesClass(type))
      return [this.#bind(type, (values) => values)];
    const { code, points } = signatureOf(candidate)!;
    return points.map((point, index) => this.#inject(point, { code, index }));
  }

  #wireClass(type: unknown, done: Wiring['recipients']): void {
    const { interceptors } = interceptionOf(type);
    const members = membersOf(type);
    for (const each of [
      ...interceptors,
      ...members.flatMap(({ listeners = NONE }) => listeners.flatMap(({ through }) => through ?? NONE)),
    ])
      if (!done?.has(each)) this.#give(each, [this.#inject(pointOfDependency(each.dependency))]);
    for (const member of members.filter((each) => isInjected(each) && !done?.has(each))) {
      const siteAt = (index: number): Site =>
        member.kind === 'field' ? { field: member.key } : { code: member.method!, index };
      this.#give(
        member,
        pointsOfMember(member).map((point, index) => this.#inject(point, siteAt(index))),
      );
    }
  }

  #callsOf({ recipe }: Candidate): readonly WiredBean[] {
    if (recipe.kind !== 'method') return NONE;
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

  #inject(point: InjectionPoint, site?: Site): Injection {
    if (point === undefined) return NOTHING;
    if ('unknown' in point) return this.#fault({ kind: 'unknown', ...point }, site);
    if (point.value) return this.#value(point.value, site);
    const builtIn = point.all ? undefined : this.surroundings.builtIns.get(point.token);
    if (builtIn)
      return {
        kind: 'constant',
        value: point.provider ? { get: () => builtIn, getAsync: async () => builtIn } : builtIn,
      };
    const wanted = point.token as Token;
    const beans = point.all
      ? this.catalog.all(wanted, point.qualifiers, this.#bean)
      : this.catalog.choose(wanted, point.qualifiers, this.#bean);
    if (beans.length === 1 || point.all) return this.#pass(point, beans);
    if (beans.length > 1) return this.#fault({ kind: 'ambiguous', wanted, matches: beans }, site);
    if (isPropertiesClass(wanted) && !point.qualifiers && !declarationOf(wanted)?.conditions)
      return this.#properties(point, wanted);
    if (point.optional) return point.provider === 'always' ? this.#pass(point, NONE) : NOTHING;
    // Only itself matches, which the search for cycles reports.
    if (this.catalog.choose(wanted, point.qualifiers)[0] === this.#bean) return this.#pass(point, [this.#bean]);
    return this.#fault({ kind: 'missing', wanted, qualifiers: point.qualifiers }, site);
  }

  #pass({ provider, all }: Wanted, beans: readonly WiredBean[]): Injection {
    if (!provider) return all ? { kind: 'list', slots: beans.map((bean) => this.#need(bean)) } : this.#need(beans[0]!);
    this.#provided = this.#provided.concat(beans);
    return { kind: 'provider', beans, isList: all === true };
  }

  /** Injecting a properties class registers it. Once the plan is made, it is only bound. */
  #properties(point: Wanted, type: PropertiesClass & Token): Injection {
    if (!Object.isFrozen(this.catalog.beans))
      return this.#pass(point, [this.catalog.add(Candidate.ofClass(type as never))]);
    return this.#bind(type, (values) => {
      const bound = Object.freeze(new type(values));
      return point.provider ? { get: () => bound, getAsync: async () => bound } : bound;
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
          this.#provided = [...this.#provided, beans.set(name, bean).get(name) as WiredBean];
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
    return this.#needs.push(bean) - 1;
  }

  #give(recipient: Recipient, injections: readonly Injection[]): void {
    (this.#recipients ??= new Map()).set(recipient, injections);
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
