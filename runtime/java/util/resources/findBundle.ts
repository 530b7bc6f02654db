// The search that the Javadoc of `ResourceBundle.getBundle` describes, and its cache.
import { caught } from "../../../caught";
import type { long } from "../../../primitives";
import type { ClassLoader } from "../../lang/ClassLoader";
import { LinkageError } from "../../lang/errors";
import { Exception, IllegalArgumentException, type Throwable } from "../../lang/Throwable";
import type { List } from "../Collection";
import { Locale } from "../Locale";
import type { ResourceBundle } from "./bundles";
import type { Control } from "./Control";
import { MissingResourceException } from "./MissingResourceException";

interface Loaded {
  readonly bundle: ResourceBundle | null;
  readonly parent: ResourceBundle | null;
  readonly format: string;
  readonly loadTime: long;
  /** Undefined if it never expires. */
  expiry: long | undefined;
}

const caches = /* @__PURE__ */ new Map<ClassLoader, Map<string, Loaded>>();
const now = (): long => BigInt(Date.now());

export function clearBundles(loader: ClassLoader): void {
  caches.delete(loader);
}

function checked<T>(list: List<T> | null, method: string): T[] {
  const items = list ? [...list] : [];
  if (items.length === 0 || items.includes(null as T)) throw new IllegalArgumentException(`Invalid Control: ${method}`);
  return items;
}

class Search {
  /** Why a bundle that exists could not be loaded. */
  failure: Throwable | null = null;
  readonly #cache: Map<string, Loaded>;

  constructor(
    private readonly baseName: string,
    private readonly loader: ClassLoader,
    private readonly control: Control,
  ) {
    this.#cache = caches.get(loader) ?? new Map();
    caches.set(loader, this.#cache);
  }

  /** The most specific bundle among the candidates, with the others for its parents. */
  chain(candidates: readonly Locale[], formats: readonly string[]): ResourceBundle | null {
    return candidates.reduceRight<ResourceBundle | null>(
      (parent, locale) => (this.#cached(locale, parent) ?? this.#load(locale, formats, parent)).bundle ?? parent,
      null,
    );
  }

  #keyOf(locale: Locale): string {
    return JSON.stringify([
      this.baseName,
      locale.getLanguage(),
      locale.getScript(),
      locale.getCountry(),
      locale.getVariant(),
    ]);
  }

  #cached(locale: Locale, parent: ResourceBundle | null): Loaded | undefined {
    const loaded = this.#cache.get(this.#keyOf(locale));
    if (!loaded || (loaded.bundle && loaded.parent !== parent)) return undefined;
    if (loaded.expiry === undefined || loaded.expiry > now()) return loaded;
    const { bundle, format, loadTime } = loaded;
    if (!bundle || this.control.needsReload(this.baseName, locale, format, this.loader, bundle, loadTime))
      return undefined;
    this.#keep(locale, loaded);
    return loaded;
  }

  #load(locale: Locale, formats: readonly string[], parent: ResourceBundle | null): Loaded {
    const reloads = this.#cache.get(this.#keyOf(locale))?.expiry !== undefined;
    let [bundle, format]: [ResourceBundle | null, string] = [null, ""];
    for (format of formats) {
      try {
        bundle = this.control.newBundle(this.baseName, locale, format, this.loader, reloads);
      } catch (thrown) {
        const failure = caught(thrown);
        if (!(failure instanceof Exception || failure instanceof LinkageError)) throw failure;
        this.failure ??= failure;
      }
      if (bundle) break;
    }
    bundle?.["~settle"](this.baseName, locale, parent);
    const loaded = { bundle, parent, format, loadTime: now(), expiry: undefined };
    this.#keep(locale, loaded);
    return loaded;
  }

  #keep(locale: Locale, loaded: Loaded): void {
    const life = this.control.getTimeToLive(this.baseName, locale);
    if (life < -2n) throw new IllegalArgumentException(`Invalid Control: TTL=${life}`);
    loaded.expiry = life >= 0n ? now() + life : undefined;
    if (life !== -1n) this.#cache.set(this.#keyOf(locale), loaded);
  }
}

export function findBundle(baseName: string, locale: Locale, loader: ClassLoader, control: Control): ResourceBundle {
  const search = new Search(baseName, loader, control);
  const formats = checked(control.getFormats(baseName), "getFormats");
  let base: ResourceBundle | null = null;
  for (let target: Locale | null = locale; target; target = control.getFallbackLocale(baseName, target)) {
    const candidates = checked(control.getCandidateLocales(baseName, target), "getCandidateLocales");
    const bundle = search.chain(candidates, formats);
    // The base bundle is the last resort, unless it is what was asked for.
    const isWanted =
      !Locale.ROOT.equals(bundle?.getLocale() ?? null) || Locale.ROOT.equals(locale) || candidates.length === 1;
    if (bundle && isWanted) return bundle;
    base ??= bundle;
  }
  if (base) return base;
  const message = `Can't find bundle for base name ${baseName}, locale ${locale}`;
  throw new MissingResourceException(message, `${baseName}_${locale}`, "").initCause(search.failure);
}
