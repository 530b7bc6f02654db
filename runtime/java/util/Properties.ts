import { declareEntries } from "../../conversion/entries";
import type { int, Reference } from "../../primitives";
import { using } from "../io/closing";
import { IOException } from "../io/exceptions";
import { InputStream } from "../io/InputStream";
import { OutputStream } from "../io/OutputStream";
import type { PrintStream } from "../io/PrintStream";
import type { PrintWriter } from "../io/PrintWriter";
import type { Reader } from "../io/Reader";
import type { Writer } from "../io/Writer";
import { ClassCastException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { getClass } from "../lang/References";
import { IllegalArgumentException } from "../lang/Throwable";
import { type Charset, charsetOf } from "../nio/charset/Charset";
import type { Collection } from "./Collection";
import { unsupported } from "./collections/checks";
import { mapText } from "./collections/contents";
import { ConcurrentTable } from "./concurrent/ConcurrentTable";
import { ConcurrentEntries, ConcurrentValues, KeySetView } from "./concurrent/concurrentViews";
import type { Enumeration } from "./Enumeration";
import { timestamp } from "./properties/timestamp";
import { HashMap } from "./HashMap";
import { Hashtable } from "./Hashtable";
import type { Map } from "./Map";
import type { Entry } from "./MapEntry";
import type { Store } from "./maps/Store";
import { parseProperties } from "./properties/parse";
import { commentLines, propertyLine } from "./properties/print";
import { readText, writeText } from "./properties/streams";
import { parseXml, printXml } from "./properties/xml";
import { Set } from "./Set";
import type { Spliterator } from "./Spliterator";
import { unmodifiableSet } from "./wrappers/factories";

class PropertyEntries<K, V> extends ConcurrentEntries<K, V> {
  override addOne(): never {
    return unsupported();
  }

  override addAllOf(): never {
    return unsupported();
  }

  override spliterator(): Spliterator<Entry<K, V>> {
    return Set.prototype.spliterator.call(this);
  }
}

/** Strings by name, with another `Properties` to fall back on. It iterates as a `ConcurrentHashMap` does. */
export class Properties extends Hashtable<Reference, Reference> {
  protected static override readonly "~name": string = "java.util.Properties";

  static {
    declareEntries(this, {
      getProperty: ["getPropertyOrNull", "getPropertyOrDefault"],
      load: ["loadText", "loadBytes"],
      store: ["storeText", "storeBytes"],
      storeToXML: ["storeXml", "storeXmlInNamed", "storeXmlIn"],
      list: ["listToStream", "listToWriter"],
    });
  }

  protected defaults: Properties | null;
  declare protected "~store": ConcurrentTable<Reference, Reference>;

  constructor();
  constructor(capacity: int);
  constructor(defaults: Properties | null);
  constructor(source: int | Properties | null = null) {
    super(0);
    if (typeof source === "number" && source < 0) throw new IllegalArgumentException();
    this.defaults = typeof source === "number" ? null : source;
    this["~store"] = ConcurrentTable.sized(typeof source === "number" ? source : 8);
  }

  setProperty(name: string, value: string): Reference | null {
    return this.put(name, value);
  }

  /** @entry */
  getProperty(name: string): string | null;
  getProperty(name: string, fallback: string): string;
  getProperty(name: string, fallback?: string): string | null {
    return fallback === undefined ? this.getPropertyOrNull(name) : this.getPropertyOrDefault(name, fallback);
  }

  /** @javaName getProperty */
  getPropertyOrNull(name: string): string | null {
    const value = this["~store"].find(name)?.value;
    return typeof value === "string" ? value : (this.defaults?.getPropertyOrNull(name) ?? null);
  }

  /** @javaName getProperty */
  getPropertyOrDefault(name: string, fallback: string): string {
    return this.getPropertyOrNull(name) ?? fallback;
  }

  /** Visits the defaults first. */
  protected "~visitAll"(action: (key: Reference, value: Reference) => void): void {
    this.defaults?.["~visitAll"](action);
    for (const entry of this.entrySet()) action(entry.getKey(), entry.getValue());
  }

  propertyNames(): Enumeration<Reference> {
    const all = new Hashtable<string, Reference>();
    this["~visitAll"]((key, value) => all.put(asString(key), value));
    return all.keys();
  }

  stringPropertyNames(): Set<string> {
    const all = new HashMap<string, string>();
    this["~visitAll"]((key, value) => typeof key === "string" && typeof value === "string" && all.put(key, value));
    return unmodifiableSet(all.keySet());
  }

  /** @entry */
  load(source: Reader): void;
  load(source: InputStream): void;
  load(source: Reader | InputStream): void {
    return source instanceof InputStream ? this.loadBytes(source) : this.loadText(source);
  }

  /** @javaName load */
  loadText(source: Reader): void {
    this["~load"](source);
  }

  /** @javaName load */
  loadBytes(source: InputStream): void {
    this["~load"](source);
  }

  private "~load"(source: Reader | InputStream): void {
    for (const [name, value] of parseProperties(readText(nonNull(source)))) this.put(name, value);
  }

  /** @entry */
  store(target: Writer, comment: string | null): void;
  store(target: OutputStream, comment: string | null): void;
  store(target: Writer | OutputStream, comment: string | null): void {
    return target instanceof OutputStream ? this.storeBytes(target, comment) : this.storeText(target, comment);
  }

  /** @javaName store */
  storeText(target: Writer, comment: string | null): void {
    this["~write"](target, comment);
  }

  /** @javaName store */
  storeBytes(target: OutputStream, comment: string | null): void {
    this["~write"](target, comment);
  }

  private "~write"(target: Writer | OutputStream, comment: string | null): void {
    const lines = [...(comment === null ? [] : commentLines(comment)), `#${timestamp()}`];
    for (const entry of this.entrySet()) {
      lines.push(propertyLine(asString(entry.getKey()), asString(entry.getValue()), target instanceof OutputStream));
    }
    writeText(nonNull(target), `${lines.join("\n")}\n`);
  }

  /** The same as `store`, but it ignores an `IOException`. */
  save(target: OutputStream, comment: string | null): void {
    try {
      this.storeBytes(target, comment);
    } catch (thrown) {
      if (!(thrown instanceof IOException)) throw thrown;
    }
  }

  /** Closes the stream. */
  loadFromXML(source: InputStream): void {
    using(nonNull(source), () =>
      parseXml(source.readUpTo(2 ** 31 - 1), (name, value) => this.setProperty(name, value)),
    );
  }

  /** @entry */
  storeToXML(target: OutputStream, comment: string | null): void;
  storeToXML(target: OutputStream, comment: string | null, charsetName: string): void;
  storeToXML(target: OutputStream, comment: string | null, charset: Charset): void;
  storeToXML(target: OutputStream, comment: string | null, encoding?: Charset | string): void {
    if (encoding === undefined) return this.storeXml(target, comment);
    return typeof encoding === "string"
      ? this.storeXmlInNamed(target, comment, encoding)
      : this.storeXmlIn(target, comment, encoding);
  }

  /** @javaName storeToXML */
  storeXml(target: OutputStream, comment: string | null): void {
    this.storeXmlIn(target, comment, charsetOf(undefined));
  }

  /** @javaName storeToXML */
  storeXmlInNamed(target: OutputStream, comment: string | null, charsetName: string): void {
    this.storeXmlIn(nonNull(target), comment, charsetOf(charsetName));
  }

  /** @javaName storeToXML */
  storeXmlIn(target: OutputStream, comment: string | null, charset: Charset): void {
    nonNull(target);
    nonNull(charset);
    const entries = Array.from(this.entrySet(), (entry): [string, string] => {
      const [name, value] = [entry.getKey(), entry.getValue()];
      if (typeof name === "string" && typeof value === "string") return [name, value];
      throw new ClassCastException("Keys and values in Properties must be Strings");
    });
    const bytes = printXml(entries, comment, charset);
    target.writeRange(bytes, 0, bytes.length);
    target.flush();
  }

  /** @entry */
  list(target: PrintStream): void;
  list(target: PrintWriter): void;
  list(target: PrintStream | PrintWriter): void {
    return target instanceof OutputStream ? this.listToStream(target) : this.listToWriter(target);
  }

  /** @javaName list */
  listToStream(target: PrintStream): void {
    this["~list"](target);
  }

  /** @javaName list */
  listToWriter(target: PrintWriter): void {
    this["~list"](target);
  }

  private "~list"(target: PrintStream | PrintWriter): void {
    target.printlnText("-- listing properties --");
    const all = new HashMap<string, Reference>();
    this["~visitAll"]((key, value) => all.put(asString(key), value));
    all.forEach((name, value) => {
      const text = asString(value);
      target.printlnText(`${name}=${text.length > 40 ? `${text.slice(0, 37)}...` : text}`);
    });
  }

  override getOrDefault(key: Reference | null, fallback: Reference): Reference {
    return this["~store"].find(key)?.value ?? fallback;
  }

  override containsValue(value: Reference | null): boolean {
    return super.contains(value);
  }

  override keySet(): Set<Reference> {
    return new KeySetView(this, this["~store"], null);
  }

  override values(): Collection<Reference> {
    return new ConcurrentValues(this, this["~store"]);
  }

  override entrySet(): Set<Entry<Reference, Reference>> {
    return new PropertyEntries(this, this["~store"]);
  }

  override putAll(map: Map<Reference, Reference>): void {
    this["~store"].addAll(nonNull(map).size(), map.entrySet());
  }

  override toString(): string {
    return mapText(this, new ConcurrentEntries(this, this["~store"]));
  }

  protected override rehash(): void {}

  protected override "~copyFor"(): Store<Reference, Reference> {
    return new ConcurrentTable<Reference, Reference>(16).addAll(
      this["~store"].size,
      new ConcurrentEntries(this, this["~store"]),
    );
  }
}

function asString(value: Reference): string {
  if (typeof value === "string") return value;
  throw new ClassCastException(`class ${getClass(value).getName()} cannot be cast to class java.lang.String`);
}
