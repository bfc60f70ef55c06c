import { Component, type Decorator, defineAnnotation, type Stereotype } from '@vernal/core';
import type { FastifyReply, FastifyRequest, RouteShorthandOptions } from 'fastify';
import type { output, ZodType } from 'zod';

export const HOOKS = ['onRequest', 'preValidation', 'preHandler', 'onSend'] as const;
/** The options that Fastify gets as they are. */
export const FASTIFY_OPTIONS = [...HOOKS, 'bodyLimit', 'constraints'] as const;

/** The zod schemas of a route, its status, and options of Fastify's and OpenAPI's. */
export interface RouteOptions extends Readonly<Pick<RouteShorthandOptions, (typeof FASTIFY_OPTIONS)[number]>> {
  readonly params?: ZodType;
  readonly query?: ZodType;
  readonly headers?: ZodType;
  readonly body?: ZodType;
  /** One schema for every successful answer, or one for each status. Fields that it does not list are left out. */
  readonly response?: ZodType | Readonly<Record<number, ZodType>>;
  /** The status of a successful answer. The default is 200. */
  readonly status?: number;
  /** Keeps the body's bytes in `request.rawBody`, as a webhook's signature needs. */
  readonly rawBody?: boolean;
  /** Becomes `request.routeOptions.config`, where plugins look for their settings. */
  readonly config?: Readonly<Record<string, any>>;
  /** This and the rest are for OpenAPI. */
  readonly summary?: string;
  readonly description?: string;
  /** By default the handler's name. */
  readonly operationId?: string;
  /** By default the controller's name. */
  readonly tags?: readonly string[];
  readonly deprecated?: boolean;
}

type Parsed<Options, Part extends string, Otherwise> = Options extends { readonly [K in Part]: infer S extends ZodType }
  ? output<S>
  : Otherwise;

/** Fastify's request, typed from a route's schemas: `RouteRequest<{ body: typeof NewBook }>`. */
export type RouteRequest<Options extends RouteOptions = RouteOptions, Otherwise = unknown> = FastifyRequest<{
  Params: Parsed<Options, 'params', Otherwise>;
  Querystring: Parsed<Options, 'query', Otherwise>;
  Headers: Parsed<Options, 'headers', unknown>;
  Body: Parsed<Options, 'body', Otherwise>;
}>;

type Handler<Options extends RouteOptions> = (request: RouteRequest<Options, any>, reply: FastifyReply<any>) => unknown;

/** A method decorator that checks the handler's request against the route's schemas. */
export interface RouteDecorator<Options extends RouteOptions> {
  <M extends Handler<Options>>(target: object, key: string | symbol, descriptor: TypedPropertyDescriptor<M>): void;
  (method: Handler<Options>, context: ClassMethodDecoratorContext): void;
}

/** The call forms of `@GetMapping` and its siblings. */
export interface Mapping {
  <const Options extends RouteOptions = RouteOptions>(path?: string, options?: Options): RouteDecorator<Options>;
  <const Options extends RouteOptions>(options: Options): RouteDecorator<Options>;
}

/** An HTTP method, in capitals. */
export type HttpMethod = 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS' | 'TRACE';

const USUAL_METHODS: readonly HttpMethod[] = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const SCHEMAS = ['params', 'query', 'headers', 'body'] as const;
const OPTIONS = [
  ...SCHEMAS,
  ...FASTIFY_OPTIONS,
  'response',
  'status',
  'rawBody',
  'config',
  'summary',
  'description',
  'operationId',
  'tags',
  'deprecated',
];

type MappingOptions = RouteOptions & { readonly method?: HttpMethod | readonly HttpMethod[] };

function isSchema(value: unknown): boolean {
  return typeof (value as ZodType | undefined)?.safeParse === 'function';
}

/** Anything else, such as a bare shape or Fastify's `2xx`, would filter nothing. */
function isResponse(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return (
    isSchema(value) || Object.entries(value).every(([status, each]) => /^[1-5]\d\d$/.test(status) && isSchema(each))
  );
}

/** A component whose mapped methods answer requests, under `path` if one is given. */
export const RestController: Stereotype<{ readonly path?: string }> = defineAnnotation(
  'RestController',
  { on: ['class'] },
  (given: unknown = {}) => {
    const { path = '', ...component } = (typeof given === 'string' ? { path: given } : given) as { path?: string };
    return { attributes: { path }, decorators: [Component(component) as Decorator] };
  },
);

/** On a method, maps the given HTTP methods, or all the usual ones. On a class, gives its routes a common path. */
export const RequestMapping: (path?: string | MappingOptions, options?: MappingOptions) => Decorator = defineAnnotation(
  'RequestMapping',
  { on: ['class', 'method'] },
  (first, second) => {
    const [path, { method = USUAL_METHODS, ...options } = {}] =
      typeof first === 'object' ? ['', first] : [first ?? '', second];
    const methods = [method].flat().map((each) => each.toUpperCase());
    const stray = Object.keys(options).find((key) => !OPTIONS.includes(key));
    const unparsed = SCHEMAS.find((part) => part in options && !isSchema(options[part]));
    if (stray) throw new TypeError(`The route ${path} has the unknown option ${stray}. Use ${OPTIONS.join(', ')}.`);
    if (unparsed) throw new TypeError(`The ${unparsed} of the route ${path} is not a zod schema.`);
    if ('response' in options && !isResponse(options.response))
      throw new TypeError(
        `The response of the route ${path} is neither a zod schema nor one for each status, as in { 200: Book }.`,
      );
    const unhooked = HOOKS.find((hook) => [options[hook] ?? []].flat().some((each) => typeof each !== 'function'));
    if (unhooked) throw new TypeError(`The ${unhooked} of the route ${path} is neither a function nor a list of them.`);
    if (options.bodyLimit !== undefined && !(Number.isInteger(options.bodyLimit) && options.bodyLimit > 0))
      throw new TypeError(`The bodyLimit of the route ${path} is not a number of bytes.`);
    if (options.tags !== undefined && !Array.isArray(options.tags))
      throw new TypeError(`The tags of the route ${path} are not a list.`);
    if (options.body && methods.every((each) => each === 'GET' || each === 'HEAD'))
      throw new TypeError(`The route ${path} has a body schema, but a GET request has no body.`);
    return { attributes: { path, methods, options, isNarrowed: method !== USUAL_METHODS } };
  },
);

function mapping(name: string, method: HttpMethod): Mapping {
  return defineAnnotation(name, { on: ['method'] }, (first?: string | RouteOptions, second?: RouteOptions) => ({
    decorators: [
      typeof first === 'object'
        ? RequestMapping('', { ...first, method })
        : RequestMapping(first, { ...second, method }),
    ],
  }));
}

/** Maps GET, and with it HEAD. A path names its parameters as `/:id` or `/{id}`. */
export const GetMapping: Mapping = mapping('GetMapping', 'GET');
/** Maps POST. */
export const PostMapping: Mapping = mapping('PostMapping', 'POST');
/** Maps PUT. */
export const PutMapping: Mapping = mapping('PutMapping', 'PUT');
/** Maps PATCH. */
export const PatchMapping: Mapping = mapping('PatchMapping', 'PATCH');
/** Maps DELETE. */
export const DeleteMapping: Mapping = mapping('DeleteMapping', 'DELETE');
/** Maps HEAD, in place of the answer that a GET route gives. */
export const HeadMapping: Mapping = mapping('HeadMapping', 'HEAD');
/** Maps OPTIONS. */
export const OptionsMapping: Mapping = mapping('OptionsMapping', 'OPTIONS');
