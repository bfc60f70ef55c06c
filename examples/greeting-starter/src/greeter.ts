/** Words a welcome. An abstract class rather than an interface, so that it can be a bean's type. */
export abstract class Greeter {
  abstract greet(name: string): string;
}

export class TemplateGreeter extends Greeter {
  constructor(private readonly template: string) {
    super();
  }

  greet(name: string): string {
    return this.template.replaceAll('{name}', () => name);
  }
}
