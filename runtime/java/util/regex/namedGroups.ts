import { Integer } from "../../lang/Integer";
import { Map } from "../Map";
import type { Regex } from "./Regex";

export function namedGroupsOf({ groupNames }: Regex): Map<string, Integer> {
  return Map.ofEntriesArray(Array.from(groupNames, ([name, group]) => Map.entry(name, Integer.valueOf(group))));
}
