// How `require` loads the runtime: the core at once, and each other part when one of its exports is first read.
"use strict";

// Kept here and not in Node's cache. Jest can empty that, and a part loaded afterwards would get another `Byte`.
const loaded = new Map();

/** A part is one of Rollup's chunks, as a function of its `exports` and `require`. */
function load(file) {
  if (!loaded.has(file)) {
    const exports = {};
    require(`./parts/${file}`)(exports, (path) => load(path.slice("./".length)));
    for (const value of Object.values(exports)) if (isNamespace(value)) withFastProperties(value);
    loaded.set(file, withFastProperties(exports));
  }
  return loaded.get(file);
}

const isNamespace = (value) => typeof value === "object" && value !== null && Object.getPrototypeOf(value) === null;

/** V8 keeps a large object or a namespace as a hash table, and looks up each call, until it serves as a prototype. */
function withFastProperties(object) {
  for (const name in Object.create(object)) if (name) break;
  return object;
}

/** @param parts Each part's file and the names that it exports, the core first. */
module.exports = ([[coreFile, coreNames], ...parts]) => {
  const runtime = Object.create(null);
  for (const name of coreNames) runtime[name] = load(coreFile)[name];
  for (const [file, names] of parts) {
    for (const name of names) {
      let value;
      Object.defineProperty(runtime, name, { get: () => (value ??= load(file)[name]), enumerable: true });
    }
  }
  return withFastProperties(Object.setPrototypeOf(runtime, Object.prototype));
};
