/** How one part of the application is doing. */
export interface Health {
  readonly status: 'UP' | 'DOWN';
  readonly details?: Readonly<Record<string, unknown>>;
}

/** A bean that takes part in `/actuator/health`, under its name without `HealthIndicator`. Throwing counts as down. */
export abstract class HealthIndicator {
  abstract health(): Health | Promise<Health>;
}
