import { adaptOverrides, adaptSubclass, declareEntries, overrideEntries } from "./entries";

/** Shaped like InputStream: `read(count)` calls `read()`. */
class Source {
  static {
    declareEntries(this, { read: ["readOne", "readMany", ["readPair", () => [2]]] });
  }
  next = 0;
  constructor() {
    adaptSubclass(new.target);
  }
  read(count?: number): unknown {
    return count === undefined ? this.readOne() : this.readMany(count);
  }
  readOne(): unknown {
    return this.next++;
  }
  readMany(count: number): unknown {
    return Array.from({ length: count }, () => this.readOne());
  }
  readPair(): unknown {
    return "not overridden";
  }
}

class Tenfold extends Source {
  override read(count?: number): unknown {
    return count === undefined ? (super.read() as number) * 10 : super.read(count);
  }
}

test("an override of an entry is reached through each overload, and reaches the library's through super", () => {
  const source = new Tenfold();
  expect([source.read(), source.readOne(), source.readMany(2), source.read(1), source.readPair()]).toEqual([
    ...[0, 10, [20, 30], [40], [50, 60]],
  ]);
  expect(new Source().read(2)).toEqual([0, 1]);
});

test("overrides of an entry stack", () => {
  class Plus extends Tenfold {
    override read(count?: number): unknown {
      return count === undefined ? (super.read() as number) + 1 : super.read(count);
    }
  }
  expect(new Plus().readMany(2)).toEqual([1, 11]);
});

test("an overload's override is reached through an inherited override of the entry", () => {
  class Negated extends Tenfold {
    override readOne(): unknown {
      return -1 - (super.readOne() as number);
    }
  }
  const source = new Negated();
  expect([source.read(), source.read(2)]).toEqual([-1, [-11, -21]]);
});

test("a method that declares some overloads gets no others", () => {
  class Sevens extends Source {
    static {
      overrideEntries(this, { read: ["readOne"] });
    }
    override read(): unknown {
      return 7 + (super.read() as number);
    }
  }
  const source: Source = new Sevens();
  expect([source.read(), source.read(2)]).toEqual([7, [8, 9]]);
});

test("a class that only implements the entry of an interface gets its overloads", () => {
  class Implementer {
    read(count?: number): unknown {
      return `read ${count}`;
    }
  }
  adaptOverrides(Implementer.prototype, Source.prototype);
  expect((new Implementer() as Source).readMany(3)).toBe("read 3");
});
