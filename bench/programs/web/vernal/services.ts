import { Scope, Service } from '@vernal/core';

@Service()
@Scope(process.env.SCOPED ? 'request' : 'singleton')
export class Store {
  find(id: string): object {
    return { id, title: 'Emma' };
  }
}

@Service()
export class Shelf {
  constructor(private readonly next: Store) {}

  find(id: string): object {
    return this.next.find(id);
  }
}

@Service()
export class Catalog {
  constructor(private readonly next: Shelf) {}

  find(id: string): object {
    return this.next.find(id);
  }
}

@Service()
export class Pricing {
  constructor(private readonly next: Catalog) {}

  find(id: string): object {
    return this.next.find(id);
  }
}

@Service()
export class Shop {
  constructor(private readonly next: Pricing) {}

  find(id: string): object {
    return this.next.find(id);
  }
}
