import { Fallback } from '@vernal/core';
import { Endpoint, GetMapping, RestController } from '@vernal/starter-web';
import { Jobs } from '../declarations/jobs.js';

/** Gives the counts of jobs. */
@RestController({ path: '/actuator/jobs', inject: [Jobs] })
@Endpoint('jobs')
@Fallback()
export class JobsEndpoint {
  constructor(private readonly jobs: Jobs) {}

  @GetMapping()
  async counts(): Promise<object> {
    return { jobs: await this.jobs.counts() };
  }
}
