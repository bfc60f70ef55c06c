import { type AnnotatedMetadata, type Decorator, defineAnnotation, type PlanView } from '@vernal/core';
import type { RouteOptions as FastifyRoute } from 'fastify';
import { constraintsOf, type PlannedRoute, routesOf } from './routes.js';

/** A bean that adjusts each controller route before Fastify gets it. Several run by `@Order`. */
export abstract class RouteCustomizer {
  /** `metadata` has the annotations of the handler, and after them those of its class. */
  abstract customize(route: FastifyRoute, metadata: AnnotatedMetadata): unknown;
}

/** Marks a controller or a handler as an actuator endpoint: it is served only once `management.endpoints.expose` lists it. */
export const Endpoint: (name: string) => Decorator = defineAnnotation(
  'Endpoint',
  { on: ['class', 'method'] },
  (name: string) => ({ attributes: { name } }),
);

/** Adds a column to `vernal routes` and to the report's routes, if this bean is in the plan. */
export const RouteColumn: (title: string, cell: (route: PlannedRoute, plan: PlanView) => string) => Decorator =
  defineAnnotation('RouteColumn', { on: ['class', 'method'] }, (title, cell) => ({ attributes: { title, cell } }));

export function describeRoutes(plan: PlanView): Record<string, string>[] {
  const columns = plan.beans.flatMap(({ metadata }) => metadata.getAllAnnotationAttributes(RouteColumn));
  return routesOf(plan)
    .sort((a, b) => a.url.localeCompare(b.url, 'en'))
    .map((route) => ({
      Method: route.method,
      Path: route.url + (route.options.constraints ? ` ${constraintsOf(route)}` : ''),
      Handler: plan.describeBean(route.bean, route.handler),
      ...Object.fromEntries(columns.map(({ title, cell }) => [title, cell(route, plan)])),
    }));
}
