import { type AnnotatedMetadata, Environment, type PlannedBean, type PlanView, type Problem } from '@vernal/core';
import type { HttpMethod, RouteOptions } from './mappings.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Present on a controller's route. */
    vernal?: {
      readonly options: RouteOptions;
      readonly route: PlannedRoute;
      readonly usesSession: boolean;
      savesLast?: boolean;
    };
  }
}

export const EXPOSE = 'management.endpoints.expose';

/** One method and path of a controller. */
export interface PlannedRoute {
  readonly bean: PlannedBean;
  readonly handler: string | symbol;
  readonly method: HttpMethod;
  readonly url: string;
  readonly options: RouteOptions;
  /** The annotations of the handler, and after them those of its class. */
  readonly metadata: AnnotatedMetadata;
}

function controllerClassOf({ metadata }: PlannedBean): AnnotatedMetadata | undefined {
  return [metadata, metadata.beanClass].find((each) => each?.isAnnotated('RestController'));
}

function routesOfBean(bean: PlannedBean, controller: AnnotatedMetadata): PlannedRoute[] {
  const [own, mapped] = ['RestController', 'RequestMapping'].map(
    (name) => controller.getAnnotationAttributes(name)?.path ?? '',
  );
  // A path of the controller's own takes the place of an inherited one.
  const base = own && !controller.isDirectlyAnnotated('RequestMapping') ? [own] : [own, mapped];
  return bean.metadata.getAnnotatedMethods('RequestMapping').flatMap((handler) =>
    handler.getAllAnnotationAttributes('RequestMapping').flatMap(({ path, methods, options }) => {
      const steps = [...base, path].join('/').split('/').filter(Boolean);
      const url = `/${steps.join('/')}`.replace(/\{([a-z_]\w*)\}/gi, ':$1');
      const metadata = handler.withClass(bean.metadata.beanClass ?? controller);
      return (methods as HttpMethod[]).map((method) => ({
        bean,
        handler: handler.methodName!,
        method,
        url,
        options,
        metadata,
      }));
    }),
  );
}

/** Routes that differ only in the names of their parameters answer the same requests. */
function signatureOf(route: PlannedRoute): string {
  return `${route.method} ${route.url.replace(/(?<!:):\w+/g, ':')} ${constraintsOf(route)}`;
}

export function constraintsOf({ options }: PlannedRoute): string {
  return Object.entries(options.constraints ?? {})
    .map(([name, value]) => `${name}=${String(value)}`)
    .sort()
    .join(' ');
}

export const endpointOf = ({ metadata }: PlannedRoute): string | undefined =>
  metadata.getAnnotationAttributes('Endpoint')?.name;

export function exposedIn(environment: Environment): string[] {
  return environment.getProperty(EXPOSE, [] as string[]).map((name) => name.toLowerCase());
}

export function mappedRoutesOf(plan: PlanView): PlannedRoute[] {
  return plan.beans.flatMap((bean) => {
    const controller = controllerClassOf(bean);
    return controller ? routesOfBean(bean, controller) : [];
  });
}

/** The routes that the controllers serve. That of a `@Fallback` controller, such as the actuator's, gives way to another's. */
export function routesOf(plan: PlanView): PlannedRoute[] {
  const exposed = exposedIn(plan.environment);
  const routes = mappedRoutesOf(plan).filter(
    (route) =>
      endpointOf(route) === undefined || exposed.includes('*') || exposed.includes(endpointOf(route)!.toLowerCase()),
  );
  const yields = ({ bean }: PlannedRoute): boolean => controllerClassOf(bean)!.isAnnotated('Fallback');
  const taken = new Set(routes.filter((route) => !yields(route)).map(signatureOf));
  return routes.filter((route) => !yields(route) || !taken.has(signatureOf(route)));
}

export function checkRoutes(plan: PlanView): Problem[] {
  const problems = new Map<string, Problem>();
  const firsts = new Map<string, PlannedRoute>();
  for (const route of routesOf(plan)) {
    const first = firsts.get(signatureOf(route));
    if (first === undefined) firsts.set(signatureOf(route), route);
    else {
      const details = [first, route].map(({ bean, handler }) => plan.describeBean(bean, handler));
      const problem = {
        description: `Two handlers are mapped to ${route.method} ${route.url}.`,
        details,
        action: 'Give one another path or method, or put a condition on its controller.',
      };
      if (!problems.has(details.join())) problems.set(details.join(), problem);
    }
  }
  const strays = plan.beans.filter(
    (bean) => !controllerClassOf(bean) && bean.metadata.getAnnotatedMethods('RequestMapping').length > 0,
  );
  const overstated = plan.beans.filter((bean) => {
    const mapping = controllerClassOf(bean)?.getAnnotationAttributes('RequestMapping');
    return mapping && (mapping.isNarrowed || Object.keys(mapping.options).length > 0);
  });
  return [
    ...problems.values(),
    ...overstated.map((bean) => ({
      description: `${plan.describeBean(bean)} has options in the @RequestMapping on its class, where only a path applies.`,
      action: 'Move them to the mapping of each method.',
    })),
    ...strays.map((bean) => ({
      description: `${plan.describeBean(bean)} maps routes, but is not a controller.`,
      action: 'Put @RestController() on its class.',
    })),
  ];
}
