// `ResourceBundle` makes instances of its own subclasses. They live here with it, since apart they would be an import cycle.
import { cast } from "../../../lowering/casts";
import type { Reference } from "../../../primitives";
import { InputStream } from "../../io/InputStream";
import type { Reader } from "../../io/Reader";
import { StringReader } from "../../io/StringReader";
import { arrayType } from "../../../conversion/arrays";
import { castToString } from "../../../conversion/distinctStrings";
import { ClassLoader } from "../../lang/ClassLoader";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { JavaString } from "../../lang/String";
import { create } from "../../lang/strings/create";
import { arrayIterator } from "../collections/iterators";
import { type Enumeration, IteratorEnumeration } from "../Enumeration";
import { HashMap } from "../HashMap";
import { HashSet } from "../HashSet";
import { Locale } from "../Locale";
import { Properties } from "../Properties";
import type { Set } from "../Set";
import { Control as BundleControl } from "./Control";
import { clearBundles, findBundle } from "./findBundle";
import { MissingResourceException } from "./MissingResourceException";

function elementsOf(keys: Enumeration<string> | undefined): string[] {
  const all: string[] = [];
  while (keys?.hasMoreElements()) all.push(keys.nextElement());
  return all;
}

/** Values by key for one locale, with a parent for the keys that it lacks. */
export abstract class ResourceBundle extends JavaObject {
  protected static override readonly "~name": string = "java.util.ResourceBundle";

  protected parent: ResourceBundle | null = null;
  #baseName: string | null = null;
  #locale: Locale | null = null;
  #ownKeys: Set<string> | undefined;

  static get Control(): typeof BundleControl {
    return BundleControl;
  }

  static getBundle(baseName: string | null): ResourceBundle;
  static getBundle(baseName: string | null, control: BundleControl | null): ResourceBundle;
  static getBundle(baseName: string | null, locale: Locale | null): ResourceBundle;
  static getBundle(baseName: string | null, locale: Locale | null, control: BundleControl | null): ResourceBundle;
  static getBundle(baseName: string | null, locale: Locale | null, loader: ClassLoader | null): ResourceBundle;
  static getBundle(
    baseName: string | null,
    locale: Locale | null,
    loader: ClassLoader | null,
    control: BundleControl | null,
  ): ResourceBundle;
  static getBundle(baseName: string | null, ...given: (Locale | ClassLoader | BundleControl | null)[]): ResourceBundle {
    given.forEach(nonNull);
    return findBundle(
      nonNull(baseName),
      given.find((one): one is Locale => one instanceof Locale) ?? Locale.getDefault(),
      given.find((one): one is ClassLoader => one instanceof ClassLoader) ?? ClassLoader.getSystemClassLoader(),
      given.find((one): one is BundleControl => one instanceof BundleControl) ??
        BundleControl.getControl(BundleControl.FORMAT_DEFAULT),
    );
  }

  static clearCache(): void;
  static clearCache(loader: ClassLoader | null): void;
  static clearCache(loader: ClassLoader | null = ClassLoader.getSystemClassLoader()): void {
    clearBundles(nonNull(loader));
  }

  /** Tells a bundle that was just loaded what it is for. */
  "~settle"(baseName: string, locale: Locale, parent: ResourceBundle | null): void {
    [this.#baseName, this.#locale] = [baseName, locale];
    if (parent && !this.parent) this.setParent(parent);
  }

  protected abstract handleGetObject(key: string | null): Reference | null;
  abstract getKeys(): Enumeration<string>;

  getBaseBundleName(): string | null {
    return this.#baseName;
  }

  getLocale(): Locale | null {
    return this.#locale;
  }

  protected setParent(parent: ResourceBundle | null): void {
    this.parent = parent;
  }

  getObject(key: string | null): Reference {
    const value = this.handleGetObject(key) ?? this.parent?.getObject(key);
    if (value !== undefined) return value;
    const name = this.getClass().getName();
    throw new MissingResourceException(`Can't find resource for bundle ${name}, key ${key}`, name, key);
  }

  getString(key: string | null): string {
    return castToString(this.getObject(key));
  }

  getStringArray(key: string | null): string[] {
    return cast<string[]>(this.getObject(key), arrayType<string[]>(JavaString));
  }

  #withParents(): ResourceBundle[] {
    return [this, ...(this.parent ? this.parent.#withParents() : [])];
  }

  containsKey(key: string | null): boolean {
    nonNull(key);
    return this.#withParents().some((bundle) => bundle.handleKeySet().contains(key));
  }

  keySet(): Set<string> {
    const keys = new HashSet<string>();
    for (const bundle of this.#withParents()) keys.addAll(bundle.handleKeySet());
    return keys;
  }

  /** The keys that this bundle has itself. */
  protected handleKeySet(): Set<string> {
    if (this.#ownKeys) return this.#ownKeys;
    const keys = new HashSet<string>();
    for (const key of elementsOf(this.getKeys())) if (this.handleGetObject(key) !== null) keys.add(key);
    return (this.#ownKeys = keys);
  }
}

export declare namespace ResourceBundle {
  type Control = BundleControl;
}

/** A bundle whose own values are in a table. */
abstract class TableBundle extends ResourceBundle {
  #table: HashMap<string, Reference> | undefined;

  protected abstract "~load"(): HashMap<string, Reference>;

  #values(): HashMap<string, Reference> {
    return (this.#table ??= this["~load"]());
  }

  override handleGetObject(key: string | null): Reference | null {
    return this.#values().get(nonNull(key));
  }

  override getKeys(): Enumeration<string> {
    const own = this.#values().keySet();
    const inherited = elementsOf(this.parent?.getKeys()).filter((key) => !own.contains(key));
    return new IteratorEnumeration(arrayIterator([...own, ...inherited]));
  }

  protected override handleKeySet(): Set<string> {
    return this.#values().keySet();
  }
}

/** A bundle whose class lists its keys and values. */
export abstract class ListResourceBundle extends TableBundle {
  protected static override readonly "~name": string = "java.util.ListResourceBundle";

  protected abstract getContents(): (Reference | null)[][];

  protected "~load"(): HashMap<string, Reference> {
    const pairs = this.getContents();
    const table = new HashMap<string, Reference>(pairs.length);
    for (const [key, value] of pairs) table.put(castToString(nonNull(key)), nonNull(value));
    return table;
  }
}

/** UTF-8, unless the bytes are not that. */
function textOf(bytes: Int8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return create(bytes, 0);
  }
}

/** The bundle of a `.properties` file. */
export class PropertyResourceBundle extends TableBundle {
  protected static override readonly "~name": string = "java.util.PropertyResourceBundle";

  readonly #properties = new Properties();

  constructor(source: InputStream | null);
  constructor(source: Reader | null);
  constructor(source: InputStream | Reader | null) {
    super();
    this.#properties.loadText(
      source instanceof InputStream ? new StringReader(textOf(source.readAllBytes())) : source!,
    );
  }

  protected "~load"(): HashMap<string, Reference> {
    return new HashMap(this.#properties) as HashMap<string, Reference>;
  }
}
