/** What applications inject. */
export class SampleClient {
  constructor(readonly name: string) {}
}
