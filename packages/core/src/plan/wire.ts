import { bindSchema } from '../config/binding/bind.js';
import { isPropertiesClass, type PropertiesClass } from '../config/binding/properties-class.js';
import { Environment } from '../config/environment.js';
import { declarationOf, type MemberDeclaration } from '../metadata/declaration.js';
import { type HeldMember, membersOf } from '../metadata/members.js';
import { methodsCalledOnThis } from '../metadata/signature.js';
import { type Problem, problemsOf } from '../problems/problem.js';
import type { Want } from '../tokens/dependency.js';
import { type Class, isToken, type Token } from '../tokens/token.js';
import { Candidate, NONE, type ResourceValue } from './candidate.js';
import type { Catalog } from './catalog.js';
import type { Blueprint, Injection, Supplies } from './planned-bean.js';
import {
  constructorSignature,
  fieldPoint,
  methodSignature,
  parameterPoints,
  plainTokens,
  type Point,
  type Unknown,
} from './points.js';
import { InjectedValue } from './values.js';

/** Where in a bean something is injected. */
export type Site = { readonly code: Function; readonly index: number } | { readonly field: string | symbol };

/** A wiring problem, still unworded: its wording needs the finished graph. */
export type Fault = { readonly bean: Blueprint; readonly site?: Site } & (
  | ({ readonly kind: 'unknown' } & Unknown)
  | { readonly kind: 'missing'; readonly wanted: Token | string; readonly qualifiers?: readonly string[] }
  | { readonly kind: 'ambiguous'; readonly wanted: Token; readonly matches: readonly Blueprint[] }
  | { readonly kind: 'problems'; readonly problems: readonly Problem[] }
);

const NOTHING: Injection = { kind: 'constant', value: undefined };

/** Settles, for each bean, which beans and values go where. */
export class Wirer {
  readonly faults: Fault[] = [];
  readonly #blueprints = new Map<Candidate, Blueprint>();
  #bean!: Blueprint;
  #supplies!: Supplies;

  /** `contextType` is the class of the context, which can be injected without being a bean. */
  constructor(
    private readonly catalog: Catalog,
    private readonly environment: Environment,
    private readonly contextType: Token,
  ) {}

  wireAll(): void {
    const { beans } = this.catalog;
    for (const bean of beans)
      if (bean.candidate.methods?.length || bean.candidate.member) this.#blueprints.set(bean.candidate, bean);
    // Properties classes join the list while it is being walked.
    for (const bean of beans) this.#guarded(bean, bean);
  }

  /** For a bean method whose result turns out to be of a subclass with injected members of its own. */
  wireMembers(bean: Blueprint, members: readonly HeldMember[]): Supplies {
    const supplies = { needs: [] };
    const known = this.catalog.beans.length;
    this.#guarded(bean, supplies, members);
    for (const added of this.catalog.beans.slice(known)) this.#guarded(added, added);
    return supplies;
  }

  /** Wires the whole bean, or only the given members. */
  #guarded(bean: Blueprint, supplies: Supplies, members?: readonly HeldMember[]): void {
    this.#bean = bean;
    this.#supplies = supplies;
    try {
      if (members) this.#members(members);
      else this.#wire(bean);
    } catch (error) {
      const problems = problemsOf(error, (message) => ({
        description: `An inject function threw: ${message}`,
        action: 'Let it return a list of dependencies.',
      }));
      this.faults.push({ kind: 'problems', bean, problems });
    }
  }

  #wire(bean: Blueprint): void {
    const { candidate, declaration } = bean;
    const { member, recipe, type } = candidate;
    if (recipe?.kind === 'instance' || this.#wirePlainly(bean)) return;

    let args: readonly Injection[];
    if (member) args = this.#methodArguments(bean, member);
    else if (recipe?.args || (recipe && !candidate.declaringClass))
      args = (recipe.args ?? NONE).map((value) => this.#resourceValue(value));
    else if (isPropertiesClass(type)) args = [this.#boundProperties(type)];
    else {
      const signature = constructorSignature(type as Class, declaration);
      args = this.#parameters(signature.code, parameterPoints(signature));
    }
    const members = member || recipe ? typeof type === 'function' && membersOf(type) : candidate.members;
    if (members) this.#members(members);
    for (const [key, value] of recipe?.properties ?? NONE) {
      (bean.members ??= []).push({ member: { key, kind: 'field' }, injections: [this.#resourceValue(value)] });
    }
    for (const wanted of declaration.dependsOn ?? NONE) this.#dependOn(wanted);
    if (args.length !== bean.needs.length || args.some((arg, index) => arg !== index)) bean.args = args;
  }

  /** Most classes take only tokens that have one bean each. Anything else, and every fault, is left to the long way. */
  #wirePlainly(bean: Blueprint): boolean {
    const { member, recipe, members, type, declaration } = bean.candidate;
    const tokens =
      (member ?? recipe ?? members ?? declaration.dependsOn) ? undefined : plainTokens(type as Class, declaration);
    if (tokens === undefined) return false;
    const needs = tokens.map((token) => {
      const matches = this.catalog.index.by('type', token);
      return matches.length === 1 && token !== this.contextType && token !== Environment ? matches[0]! : bean;
    });
    if (needs.includes(bean)) return false;
    bean.needs = needs;
    return true;
  }

  /** The first need of a bean method that is not static is the instance of its class. */
  #methodArguments(bean: Blueprint, member: MemberDeclaration): Injection[] {
    const owner = bean.candidate.parents![0]!;
    if (!member.isStatic) {
      this.#need(this.#blueprints.get(owner)!);
      const called = new Set<unknown>(methodsCalledOnThis(member.method!));
      const siblings = called.size > 0 ? owner.methods!.filter((method) => called.has(method.member?.key)) : NONE;
      if (siblings.length > 0) bean.calls = siblings.flatMap((method) => this.#blueprints.get(method) ?? []);
    }
    return this.#parameters(member.method!, parameterPoints(methodSignature({ member, holder: bean.declaringClass! })));
  }

  #members(members: readonly HeldMember[]): void {
    for (const held of members) {
      const { member } = held;
      if (!isInjected(member)) continue;
      const injections =
        member.kind === 'field'
          ? [this.#inject(fieldPoint(held), { field: member.key })]
          : this.#parameters(
              member.method!,
              parameterPoints(methodSignature(held), { ...member.point, qualifiers: member.qualifiers }),
            );
      (this.#supplies.members ??= []).push({ member, injections });
    }
  }

  #parameters(code: Function, points: readonly Point[]): Injection[] {
    return points.map((point, index) => this.#inject(point, { code, index }));
  }

  #inject(point: Point, site?: Site): Injection {
    if (point === undefined) return NOTHING;
    if ('unknown' in point) return this.#fault({ kind: 'unknown', bean: this.#bean, site, ...point });
    if (point.value) return this.#value(point.value, site);
    if (point.token === this.contextType && !point.all && !point.provider) return { kind: 'context' };
    if (point.token === Environment && !point.all && !point.provider)
      return { kind: 'constant', value: this.environment };

    const beans = this.#beansFor(point, site);
    if (point.provider) {
      (this.#supplies.provided ??= []).push(...beans);
      return { kind: 'provider', beans, isList: point.all === true };
    }
    if (point.all) return { kind: 'list', slots: beans.map((bean) => this.#need(bean)) };
    return beans[0] ? this.#need(beans[0]) : NOTHING;
  }

  #beansFor({ token, qualifiers, optional, all }: Want, site: Site | undefined): readonly Blueprint[] {
    const { catalog } = this;
    const [wanted, bean] = [token as Token, this.#bean];
    if (all) return catalog.all(wanted, qualifiers, bean);
    const matches = catalog.choose(wanted, qualifiers, bean);
    if (matches.length === 1) return matches;
    if (matches.length > 1) this.#fault({ kind: 'ambiguous', bean, site, wanted, matches });
    else if (isPropertiesClass(wanted) && !qualifiers && !declarationOf(wanted)?.conditions) {
      return [catalog.add(Object.assign(Candidate.ofClass(wanted, declarationOf(wanted)), { state: 'accepted' }))];
    } else if (!optional) {
      // Only itself matches, which the search for cycles reports.
      if (catalog.choose(wanted, qualifiers)[0] === bean) return [bean];
      this.#fault({ kind: 'missing', bean, site, wanted, qualifiers });
    }
    return NONE;
  }

  #value({ text, type, isUntyped }: NonNullable<Want['value']>, site: Site | undefined): Injection {
    const { environment } = this;
    try {
      const value = new InjectedValue(text, type, environment, (name) => this.catalog.named(name) !== undefined);
      const slots = new Map<string, number>();
      for (const name of value.beanNames)
        if (name !== 'environment' || this.catalog.named(name)) slots.set(name, this.#byName(name, site));
      const compute = (bean: (name: string) => unknown, initial?: unknown): unknown =>
        value.compute((name) => (slots.has(name) ? bean(name) : environment), initial);
      if (slots.size === 0) compute(() => undefined);
      return { kind: 'value', slots, compute, untyped: isUntyped ? text : undefined };
    } catch (error) {
      const problems = problemsOf(error, (description) => ({ description, action: 'Correct the value.' }));
      return this.#fault({ kind: 'problems', bean: this.#bean, site, problems });
    }
  }

  #resourceValue(value: ResourceValue): Injection {
    if ('ref' in value) return this.#byName(value.ref);
    return 'constant' in value ? { kind: 'constant', value: value.constant } : this.#inject(value);
  }

  #boundProperties({ prefix, schema }: PropertiesClass): Injection {
    const { value, problems } = bindSchema(this.environment.store, prefix, schema);
    return problems.length > 0
      ? this.#fault({ kind: 'problems', bean: this.#bean, problems })
      : { kind: 'constant', value };
  }

  #dependOn(wanted: string | Token): void {
    if (typeof wanted === 'string') return void this.#byName(wanted);
    if (!isToken(wanted)) return void this.#fault({ kind: 'unknown', bean: this.#bean, unknown: 'circular' });
    const beans = this.catalog.all(wanted, undefined, this.#bean);
    if (beans.length === 0) this.#fault({ kind: 'missing', bean: this.#bean, wanted });
    for (const bean of beans) this.#need(bean);
  }

  #byName(name: string, site?: Site): number {
    const found = this.catalog.named(name);
    if (found === undefined) this.#fault({ kind: 'missing', bean: this.#bean, site, wanted: name });
    return found ? this.#need(found) : -1;
  }

  #need(bean: Blueprint): number {
    return this.#supplies.needs.push(bean) - 1;
  }

  #fault(fault: Fault): Injection {
    this.faults.push(fault);
    return NOTHING;
  }
}

export function isInjected(member: MemberDeclaration): boolean {
  if (member.bean) return false;
  return (
    member.point?.injected === true ||
    member.parameters !== undefined ||
    (member.kind === 'field' && member.qualifiers !== undefined)
  );
}
