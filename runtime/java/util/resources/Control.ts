import type { long } from "../../../primitives";
import { using } from "../../io/closing";
import type { ClassLoader } from "../../lang/ClassLoader";
import { ClassCastException, IllegalAccessException } from "../../lang/exceptions";
import { classNamed } from "../../lang/namedClasses";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { List } from "../Collection";
import { immutableList } from "../immutable/ImmutableList";
import { LinkedList } from "../LinkedList";
import { Locale } from "../Locale";
import { PropertyResourceBundle, ResourceBundle } from "./bundles";
import { bundleNameOf, candidatesOf } from "./candidates";

/** ISO 639 has replaced the second codes, under which a bundle may still go. */
const OLD_CODES: Readonly<Record<string, string>> = { he: "iw", id: "in", yi: "ji" };

function bundleOfClass(name: string): ResourceBundle | null {
  const named = classNamed(name);
  if (!named) return null;
  if (!(named.type.prototype instanceof ResourceBundle))
    throw new ClassCastException(`${name} cannot be cast to ResourceBundle`);
  if (!named.create) throw new IllegalAccessException(`no-arg constructor in ${name} is not public`);
  return named.create() as ResourceBundle;
}

/** Decides where `getBundle` looks, and how long it keeps what it finds. */
export class Control extends JavaObject {
  protected static override readonly "~name": string = "java.util.ResourceBundle$Control";

  static readonly FORMAT_DEFAULT: List<string> = /* @__PURE__ */ immutableList(["java.class", "java.properties"]);
  static readonly FORMAT_CLASS: List<string> = /* @__PURE__ */ immutableList(["java.class"]);
  static readonly FORMAT_PROPERTIES: List<string> = /* @__PURE__ */ immutableList(["java.properties"]);
  static readonly TTL_DONT_CACHE: long = -1n;
  static readonly TTL_NO_EXPIRATION_CONTROL: long = -2n;

  static readonly #shared = /* @__PURE__ */ new Map<string, Control>();
  #formats = Control.FORMAT_DEFAULT;
  #fallsBack = true;

  protected constructor() {
    super();
  }

  static getControl(formats: List<string> | null): Control {
    return Control.#of(formats, true);
  }

  static getNoFallbackControl(formats: List<string> | null): Control {
    return Control.#of(formats, false);
  }

  static #of(formats: List<string> | null, fallsBack: boolean): Control {
    const known = [Control.FORMAT_DEFAULT, Control.FORMAT_CLASS, Control.FORMAT_PROPERTIES];
    const same = known.find((one) => nonNull(formats).equals(one));
    if (!same) throw new IllegalArgumentException();
    const key = `${same} ${fallsBack}`;
    const control = Control.#shared.get(key) ?? new Control();
    [control.#formats, control.#fallsBack] = [same, fallsBack];
    Control.#shared.set(key, control);
    return control;
  }

  getFormats(baseName: string | null): List<string> {
    nonNull(baseName);
    return this.#formats;
  }

  getCandidateLocales(baseName: string | null, locale: Locale | null): List<Locale> {
    nonNull(baseName);
    return new LinkedList(immutableList(candidatesOf(nonNull(locale))));
  }

  /** The default locale, unless that has been tried. */
  getFallbackLocale(baseName: string | null, locale: Locale | null): Locale | null {
    nonNull(baseName);
    return nonNull(locale).equals(Locale.getDefault()) || !this.#fallsBack ? null : Locale.getDefault();
  }

  /** Null if there is none. */
  newBundle(
    baseName: string | null,
    locale: Locale | null,
    format: string | null,
    loader: ClassLoader | null,
    _reloads: boolean,
  ): ResourceBundle | null {
    const name = nonNull(this.toBundleName(baseName, locale));
    const language = locale!.getLanguage();
    const oldName =
      Object.hasOwn(OLD_CODES, language) &&
      name.replace(`${baseName}_${language}`, `${baseName}_${OLD_CODES[language]}`);
    const load = (one: string): ResourceBundle | null => this.#load(one, nonNull(format), loader);
    return load(name) ?? (oldName ? load(oldName) : null);
  }

  #load(name: string, format: string, loader: ClassLoader | null): ResourceBundle | null {
    if (format === "java.class") return nonNull(loader).getParent() && bundleOfClass(name);
    if (format !== "java.properties") throw new IllegalArgumentException(`unknown format: ${format}`);
    const stream = nonNull(loader).getResourceAsStream(this.toResourceName(name, "properties"));
    return stream && using(stream, () => new PropertyResourceBundle(stream));
  }

  getTimeToLive(baseName: string | null, locale: Locale | null): long {
    [baseName, locale].forEach(nonNull);
    return Control.TTL_NO_EXPIRATION_CONTROL;
  }

  /** Whether the bundle's file has changed since it was loaded. */
  needsReload(
    baseName: string | null,
    locale: Locale | null,
    format: string | null,
    loader: ClassLoader | null,
    bundle: ResourceBundle | null,
    loadTime: long,
  ): boolean {
    nonNull(bundle);
    const suffix = nonNull(format).replace(/^java\.(?=(class|properties)$)/, "");
    const url = nonNull(loader).getResource(this.toResourceName(this.toBundleName(baseName, locale), suffix));
    return url !== null && url.openConnection().getLastModified() >= loadTime;
  }

  toBundleName(baseName: string | null, locale: Locale | null): string | null {
    return bundleNameOf(baseName, nonNull(locale));
  }

  toResourceName(bundleName: string | null, suffix: string | null): string {
    return `${nonNull(bundleName).replaceAll(".", "/")}.${nonNull(suffix)}`;
  }
}
