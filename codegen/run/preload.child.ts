// A program's worker threads and forks inherit this script, with the program's options in its URL.
import { isMainThread } from "node:worker_threads";
import { childScript } from "../files/packagePaths";
import type { Loading } from "./manifest";

if (!isMainThread || process.argv[1] !== childScript("launcher")) {
  const loading = JSON.parse(decodeURIComponent(new URL(import.meta.url).search.slice(1))) as Loading;
  (await import("./installHooks")).installHooks(loading);
}
