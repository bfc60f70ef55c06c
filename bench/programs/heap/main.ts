// A server whose every request uses a request bean and a session bean. /heap gives the heap after a collection.
import { bootstrap } from '@vernal/autoconfigure';
import { Component, Configuration, Import, PreDestroy, Scope } from '@vernal/core';
import { GetMapping, RestController, WebServer } from '@vernal/starter-web';

let closed = 0;

@Component()
@Scope('request')
class Trace {
  readonly steps: string[] = [];

  @PreDestroy()
  close(): void {
    closed++;
  }
}

@Component()
@Scope('session')
class Visits {
  count = 0;
}

@RestController()
class Pages {
  constructor(
    private readonly trace: Trace,
    private readonly visits: Visits,
  ) {}

  @GetMapping('/visit')
  async visit(): Promise<object> {
    this.trace.steps.push('before');
    await Promise.resolve();
    return { steps: this.trace.steps.push('after'), visits: ++this.visits.count };
  }

  @GetMapping('/heap')
  heap(): object {
    gc!();
    return { bytes: process.memoryUsage().heapUsed, requests: closed };
  }
}

@Configuration()
@Import(Trace, Visits, Pages)
class App {}

console.error(`ready ${(await bootstrap(App, { properties: { 'server.port': 0 } })).getBean(WebServer).url}`);
