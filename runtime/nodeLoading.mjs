// What loads the runtime in Node. The build copies the text of each function, so none may use anything outside it.

/**
 * The exports of `index.cjs`. Each module is a function that is given `link`, and gives its exports. The state is
 * all here: a module registry that is reset, as Jest's can be, would otherwise give a late module another `Byte`.
 * @param core The modules that load at once.
 * @param read Gives any other module by its name.
 * @param origins For each export, its module and its name there. For a package, a table like this one, or the
 * module that gives such a table.
 */
export function linkRuntime(core, read, origins) {
  const modules = new Map();
  const watchers = [];

  function load(name) {
    if (modules.get(name) === null) throw new Error(`javashim: the module ${name} needs itself in order to load`);
    if (!modules.has(name)) {
      modules.set(name, null);
      try {
        modules.set(name, (name === "core" ? core : read(name))({}, link));
      } finally {
        // After a stack overflow, say, the next use tries again.
        if (modules.get(name) === null) modules.delete(name);
      }
      for (const watcher of watchers) report(name, watcher);
    }
    return modules.get(name);
  }

  /** A module's exports, or a placeholder that loads it when it is first read and has itself replaced. */
  function link(name, replace) {
    return modules.get(name) ?? new Proxy({}, { get: (_, key) => replace(load(name))[key] });
  }

  function report(loaded, watcher) {
    if (loaded === "core") return;
    for (const name in origins) if (origins[name][0] === loaded) watcher(name);
  }

  function valueOf(origin) {
    if (!Array.isArray(origin)) return namespaceOf(origin);
    return origin.length === 1 ? namespaceOf(load(origin[0])) : load(origin[0])[origin[1]];
  }

  function namespaceOf(members) {
    // V8 keeps this as a hash table, which is quick to fill.
    const namespace = Object.create(null);
    for (const name in members) {
      const origin = members[name];
      let value;
      const property =
        origin[0] === "core"
          ? { value: valueOf(origin), enumerable: true }
          : { get: () => (value ??= valueOf(origin)), enumerable: true };
      Object.defineProperty(namespace, name, property);
    }
    // It gives a prototype the layout that is quick to read, once a `for…in` goes over an heir.
    for (const name in Object.create(Object.setPrototypeOf(namespace, Object.prototype))) if (name) break;
    return namespace;
  }

  load("core");
  return Object.defineProperties(namespaceOf(origins), {
    /** The names of the exports that wait for their first use. */
    "~late": {
      value: () => Object.keys(origins).filter((name) => origins[name].length === 2 && origins[name][0] !== "core"),
    },
    /** Tells `watcher` each of those names, once its module is loaded. */
    "~watch": {
      value(watcher) {
        watchers.push(watcher);
        for (const [name, exports] of modules) if (exports) report(name, watcher);
      },
    },
  });
}

/**
 * An ES module must have a value for each export at once. This gives a maker of stand-ins, each of which acts as
 * the export of its name. Its first use loads that export, which then takes its place.
 */
export function standInMaker(runtime) {
  const names = new WeakMap();
  const real = (value) => (names.has(value) ? runtime[names.get(value)] : value);
  const isClass = (value) => Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false;

  /** A class that was declared as a subclass of a stand-in becomes one of the class itself. */
  function adopt(heir) {
    for (let link = heir; link; link = Object.getPrototypeOf(link)) {
      const parent = Object.getPrototypeOf(link);
      if (names.has(parent)) Reflect.setPrototypeOf(link, real(parent));
    }
    return heir;
  }

  class Traps {
    constructor(name) {
      this.name = name;
    }
    get(_, key, receiver) {
      const owner = runtime[this.name];
      const value = Reflect.get(owner, key, adopt(real(receiver)));
      if (typeof owner !== "function" || typeof value !== "function" || isClass(value)) return value;
      return new Proxy(value, { apply: (method, self, args) => Reflect.apply(method, real(self), args) });
    }
    set(_, key, value, receiver) {
      return Reflect.set(runtime[this.name], key, value, adopt(real(receiver)));
    }
    construct(_, args, newTarget) {
      return Reflect.construct(runtime[this.name], args, adopt(real(newTarget)));
    }
    getOwnPropertyDescriptor(_, key) {
      const property = Reflect.getOwnPropertyDescriptor(runtime[this.name], key);
      return property && { ...property, configurable: true };
    }
  }
  for (const trap of ["apply", "has", "ownKeys", "getPrototypeOf", "defineProperty", "deleteProperty"]) {
    Traps.prototype[trap] = function (_, ...args) {
      return Reflect[trap](runtime[this.name], ...args);
    };
  }

  // A bound function can be constructed, yet has no fixed `prototype` that a proxy would have to report.
  const targets = [{}, function () {}.bind()];
  for (const target of targets) {
    target[Symbol.for("nodejs.util.inspect.custom")] = function () {
      return real(this);
    };
  }
  return (name, isFunction) => {
    const standIn = new Proxy(targets[isFunction], new Traps(name));
    names.set(standIn, name);
    return standIn;
  };
}
