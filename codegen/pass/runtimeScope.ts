import { JREE_MODULE, RUNTIME_MODULE } from "./syntax/imports";
import { BOX_NAMES } from "./types/javaType";

/** What the rules look up by name, whether or not a file mentions it. */
const ALWAYS_WANTED = [...Object.values(BOX_NAMES), "JavaObject", "References", "Strings", "int"];

const WORD = /[A-Za-z_]\w*/g;
const IMPORT_CLAUSE = /\bimport\s+(?:type\s+)?\{[^}]*\}|\bimport \* as \w+/g;
/** The runtime is formatted, so its statements start their lines. */
const REFERENCE = /^(import|export) (?:type )?([^;]*?) ?from "([^"]+)";/gm;

/**
 * Keeps the modules of the runtime that nothing mentions out of the program, since parsing all of Java's library would
 * slow every start. A re-export is followed only if one of its names is a word of a file that has been read.
 * Its names exist all the same, without types.
 */
export class RuntimeScope {
  private readonly wanted = new Set<string>(ALWAYS_WANTED);
  /** For each list of re-exports: the names that each module is imported for, unless it is needed anyway. */
  private readonly optional = new Map<string, Map<string, readonly string[]>>();
  /** The lists in which a name has been passed over. */
  private readonly skippedIn = new Map<string, Set<string>>();
  private stale = new Set<string>();

  /** Any word of the user's may name a member of `java`. */
  noteSource(text: string): void {
    for (const [word] of text.matchAll(WORD)) {
      if (this.wanted.has(word)) continue;
      this.wanted.add(word);
      for (const path of this.skippedIn.get(word) ?? []) this.stale.add(path);
    }
  }

  /** A package that does not know of us can get our names only by importing them from another file. */
  notePackage(text: string): void {
    const knowsJava = text.includes(RUNTIME_MODULE) || text.includes(JREE_MODULE);
    this.noteSource(knowsJava ? text : (text.match(IMPORT_CLAUSE)?.join() ?? ""));
  }

  noteRuntime(path: string, text: string): void {
    const optional = new Map<string, string[]>();
    const needed: string[] = [];
    for (const [, keyword, clause, specifier] of text.matchAll(REFERENCE)) {
      const names = clause.match(WORD)?.filter((word) => word !== "as" && word !== "type");
      if (keyword === "import") this.noteSource(clause);
      if (keyword === "import" || !names) needed.push(specifier);
      else optional.set(specifier, [...(optional.get(specifier) ?? []), ...names]);
    }
    for (const specifier of needed) optional.delete(specifier);
    this.optional.set(path, optional);
  }

  /** Whether to leave a module unread, for now. */
  skips(specifier: string, importer: string): boolean {
    const names = this.optional.get(importer)?.get(specifier);
    if (!names || names.some((name) => this.wanted.has(name))) return false;
    for (const name of names) this.skippedIn.set(name, (this.skippedIn.get(name) ?? new Set<string>()).add(importer));
    return true;
  }

  /** The files to read again, because a module that was skipped in them is wanted now. */
  takeStale(): ReadonlySet<string> {
    const { stale } = this;
    this.stale = new Set();
    return stale;
  }
}
