import { Component, Profile } from '@vernal/core';
import { GetMapping, RestController, type RouteRequest } from '@vernal/starter-web';
import { Greeter } from 'greeting-starter';
import { z } from 'zod';

/** With the profile `quiet`, the starter's greeter steps aside for this one. */
@Component()
@Profile('quiet')
export class WhisperingGreeter extends Greeter {
  greet(name: string): string {
    return `psst, ${name.toLowerCase()}`;
  }
}

const welcome = { query: z.object({ name: z.string().default('reader') }) };

@RestController()
export class Welcome {
  constructor(private readonly greeter: Greeter) {}

  @GetMapping('/', welcome)
  welcome({ query }: RouteRequest<typeof welcome>): { greeting: string } {
    return { greeting: this.greeter.greet(query.name) };
  }
}
