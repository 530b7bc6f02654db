// Calls a member as converted code would.
import { overload } from "../../../conversion/language/Overload";
import { defaultsOf } from "../../../conversion/lambdas";
import { unconverted } from "../../../conversion/unconverted";
import type { Reference } from "../../../primitives";
import type { Class } from "../Class";
import { Modifier } from "./Modifier";
import type { Access, ExecutableData } from "./tableFormat";
import { classNamed, holderNamed, tableOf } from "./tables";
import { box, checkCast } from "./values";

type Callable = (...args: unknown[]) => unknown;
type Methods = Record<string, Callable>;

function accessOf(owner: Class, { name, access }: ExecutableData): Access {
  return access ?? unconverted(`${owner.getName()}.${name}`, "the runtime lacks this member.");
}

function passed({ parameters }: ExecutableData, { printed, spreads }: Access, values: unknown[]): unknown[] {
  const args = values.map((value, index) => {
    const { type, cast } = parameters![index];
    if (cast) checkCast(value as Reference, classNamed(cast));
    return printed?.includes(index) && /^(char|float|double)$/.test(type) ? `${box(value, type)}` : value;
  });
  return spreads ? [...args.slice(0, -1), ...(args.at(-1) as unknown[])] : args;
}

export function callMethod(owner: Class, data: ExecutableData, target: unknown, values: unknown[]): unknown {
  const access = accessOf(owner, data);
  const { form, holder, name } = access;
  const args = passed(data, access, values);
  if (holder) return (holderNamed(holder) as Methods)[name](...(form === "static" ? args : [target, ...args]));
  if (Modifier.isStatic(data.flags)) return (owner.type as unknown as Methods)[name](...args);
  if (typeof target !== "function") return (target as Methods)[name](...args);
  const lambda = target as Callable;
  return Modifier.isAbstract(data.flags) ? lambda(...args) : defaultsOf(lambda, owner.type!)[name].apply(lambda, args);
}

export function callConstructor(owner: Class, data: ExecutableData, values: unknown[]): unknown {
  const access = accessOf(owner, data);
  const { form, holder, name } = access;
  if (form === "static") return (holderNamed(holder!) as Methods)[name](...passed(data, access, values));
  if (form === "new")
    return Reflect.construct(holderNamed(holder!) as unknown as Callable, passed(data, access, values));
  // The enclosing instance comes first and the captured variables last. TypeScript has them all first.
  const [added, written] = [true, false].map((is) => values.filter((_, at) => !!data.parameters![at].isAdded === is));
  const surroundings = tableOf(owner).keepsOuter === false ? added.slice(1) : added;
  return Reflect.construct(owner.type!, [...surroundings, ...(name ? [overload(name, ...written)] : written)]);
}
