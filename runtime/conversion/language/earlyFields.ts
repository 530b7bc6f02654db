// Java sets the enclosing instance, captured variables and some fields before `super(…)`, where JavaScript has no `this`.
// So a class whose superclass's constructor can use them lends them to the prototype for as long as that runs.
import type { Prototyped } from "../interfaces";

type Fields = Record<string, unknown>;

const loans = /* @__PURE__ */ new WeakMap<object, Fields | undefined>();

/** Gives the function that takes the fields back. */
export function lendFields({ prototype }: Prototyped, fields: Fields): () => void {
  const earlier = loans.get(prototype);
  loans.set(prototype, { ...earlier, ...fields });
  Object.assign(prototype, fields);
  return () => {
    loans.set(prototype, earlier);
    for (const name in fields) (prototype as Fields)[name] = earlier?.[name];
  };
}

/** Makes the lent fields the instance's own, before another instance can be created. */
export function keepLentFields(instance: object): void {
  const lent = loans.get(Object.getPrototypeOf(instance));
  for (const name in lent) if (!Object.hasOwn(instance, name)) (instance as Fields)[name] = lent[name];
}
