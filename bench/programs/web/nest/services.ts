import { Injectable, Scope } from '@nestjs/common';

@Injectable({ scope: process.env.SCOPED ? Scope.REQUEST : Scope.DEFAULT })
export class Store {
  find(id: string): object {
    return { id, title: 'Emma' };
  }
}

@Injectable()
export class Shelf {
  constructor(private readonly next: Store) {}

  find(id: string): object {
    return this.next.find(id);
  }
}

@Injectable()
export class Catalog {
  constructor(private readonly next: Shelf) {}

  find(id: string): object {
    return this.next.find(id);
  }
}

@Injectable()
export class Pricing {
  constructor(private readonly next: Catalog) {}

  find(id: string): object {
    return this.next.find(id);
  }
}

@Injectable()
export class Shop {
  constructor(private readonly next: Pricing) {}

  find(id: string): object {
    return this.next.find(id);
  }
}
