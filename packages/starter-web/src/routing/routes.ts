import type { AnnotatedMetadata, PlannedBean, PlanView, Problem } from '@vernal/core';
import type { HttpMethod, RouteOptions } from './mappings.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Present on a controller's route. */
    vernal?: { readonly options: RouteOptions; readonly usesSession: boolean };
  }
}

export interface Route {
  readonly bean: PlannedBean;
  readonly handler: string | symbol;
  readonly method: HttpMethod;
  readonly url: string;
  readonly options: RouteOptions;
}

function controllerClassOf({ metadata }: PlannedBean): AnnotatedMetadata | undefined {
  return [metadata, metadata.beanClass].find((each) => each?.isAnnotated('RestController'));
}

function routesOfBean(bean: PlannedBean, controller: AnnotatedMetadata): Route[] {
  const [own, mapped] = ['RestController', 'RequestMapping'].map(
    (name) => controller.getAnnotationAttributes(name)?.path ?? '',
  );
  // A path of the controller's own takes the place of an inherited one.
  const base = own && !controller.isDirectlyAnnotated('RequestMapping') ? [own] : [own, mapped];
  return bean.metadata.getAnnotatedMethods('RequestMapping').flatMap((handler) =>
    handler.getAllAnnotationAttributes('RequestMapping').flatMap(({ path, methods, options }) => {
      const steps = [...base, path].join('/').split('/').filter(Boolean);
      const url = `/${steps.join('/')}`.replace(/\{([a-z_]\w*)\}/gi, ':$1');
      return (methods as HttpMethod[]).map((method) => ({ bean, handler: handler.methodName!, method, url, options }));
    }),
  );
}

/** Routes that differ only in the names of their parameters answer the same requests. */
function signatureOf({ method, url }: Route): string {
  return `${method} ${url.replace(/(?<!:):\w+/g, ':')}`;
}

/** The routes of all controllers. That of a `@Fallback` controller, such as the actuator's, gives way to another's. */
export function routesOf(plan: PlanView): Route[] {
  const routes = plan.beans.flatMap((bean) => {
    const controller = controllerClassOf(bean);
    return controller ? routesOfBean(bean, controller) : [];
  });
  const yields = ({ bean }: Route): boolean => controllerClassOf(bean)!.isAnnotated('Fallback');
  const taken = new Set(routes.filter((route) => !yields(route)).map(signatureOf));
  return routes.filter((route) => !yields(route) || !taken.has(signatureOf(route)));
}

export function checkRoutes(plan: PlanView): Problem[] {
  const problems = new Map<string, Problem>();
  const firsts = new Map<string, Route>();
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
