// The XML form of `Properties`. It reads what the JVM's parser reads, which is not all of XML and some more.
import { UnsupportedEncodingException } from "../../io/exceptions";
import { textOfUnits } from "../../lang/strings/codeUnits";
import { type Charset, charsetOf } from "../../nio/charset/Charset";
import { InvalidPropertiesFormatException } from "./InvalidPropertiesFormatException";

const DTD = "http://java.sun.com/dtd/properties.dtd";
const ENTITIES = /* @__PURE__ */ new Map([
  ["lt", "<"],
  ["gt", ">"],
  ["amp", "&"],
  ["quot", '"'],
  ["apos", "'"],
]);

export function printXml(entries: [string, string][], comment: string | null, charset: Charset): Int8Array {
  const encoder = charset.newEncoder();
  const escaped = (text: string, special = /[<>&]/g): string =>
    text
      .replace(special, (sign) => `&${[...ENTITIES].find(([, meaning]) => meaning === sign)![0]};`)
      .replace(/[^ -~]/g, (unit) => (encoder.canEncode(unit) ? unit : `&#x${unit.charCodeAt(0).toString(16)};`));
  const lines = [
    `<?xml version="1.0" encoding="${charset.name()}"?>`,
    `<!DOCTYPE properties SYSTEM "${DTD}">`,
    "<properties>",
    ...(comment ? [`<comment>${escaped(comment)}</comment>`] : []),
    ...entries.map(([key, value]) => `<entry key="${escaped(key, /[<>&"]/g)}">${escaped(value)}</entry>`),
    "</properties>\n",
  ];
  return charset["~codec"].encode(lines.join("\n"));
}

/** XML 1.0, appendix F: the first bytes tell UTF-16, and the declaration any other encoding. */
function decoded(bytes: Int8Array): string {
  const start = textOfUnits(Uint16Array.from(bytes.subarray(0, 200), (byte) => byte & 0xff));
  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']([^"']*)/.exec(start)?.[1].toUpperCase() ?? "UTF-8";
  const name = /^(\xff\xfe|<\0)/.test(start) ? "UTF-16LE" : /^(\xfe\xff|\0<)/.test(start) ? "UTF-16BE" : declared;
  const text = charsetOf(name)["~codec"].decode(bytes);
  if (name === "UTF-8" && /[\ud800-\udbff]/.test(text)) {
    throw new UnsupportedEncodingException("UTF-32 (or UCS-4) encoding not supported.");
  }
  return text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
}

class XmlReader {
  private position = 0;
  private hasComment = false;
  private key: string | undefined;
  private value = "";

  constructor(
    private readonly text: string,
    private readonly put: (key: string, value: string) => void,
  ) {}

  document(): void {
    this.take(/<\?xml\s[^>]*\?>/y);
    this.skipFiller();
    const type = this.take(/<!DOCTYPE\s+properties\s+(?:SYSTEM|PUBLIC\s+(?:"[^"]*"|'[^']*'))\s+(["'])(.*?)\1\s*>/y);
    if (type?.[2] !== DTD) this.reject(`<!DOCTYPE properties SYSTEM "${DTD}">`);
    this.skipFiller();
    this.element(/<(properties)(?=[\s/>])/y, "<properties>");
    this.skipFiller();
    if (this.position < this.text.length) this.reject("the end of the document");
  }

  private reject(expected: string): never {
    const line = this.text.slice(0, this.position).split("\n").length;
    throw new InvalidPropertiesFormatException(`Expected ${expected} in line ${line}`);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  /** A comment or a processing instruction. */
  private skipRemark(): boolean {
    return this.take(/<!--(?:(?!--)[^])*-->|<\?(?!xml[\s?])[^]*?\?>/iy) !== null;
  }

  private skipFiller(): void {
    while (this.take(/[ \t\n]+/y) || this.skipRemark());
  }

  /** An entity that XML does not define stands for nothing. */
  private unescaped(text: string): string {
    return text.replace(/&(?:#(\d+|x[\da-fA-F]+);|([\w:.-]+);)?/g, (_, digits?: string, name?: string) => {
      if (name) return ENTITIES.get(name) ?? "";
      const unit = Number(`0${digits}`);
      return unit < 0xffff ? String.fromCharCode(unit) : this.reject("an entity, or a character below U+FFFF, after &");
    });
  }

  private element(opening: RegExp, expected: string): void {
    const [, name] = this.take(opening) ?? this.reject(expected);
    let key: string | undefined;
    for (let attribute; (attribute = this.take(/\s*([\w:.-]+)\s*=\s*("[^<"]*"|'[^<']*')/y));) {
      if (attribute[1] === "key") key ??= this.unescaped(attribute[2].slice(1, -1).replace(/[\t\n]/g, " "));
    }
    const [, isEmpty] = this.take(/\s*(\/?)>/y) ?? this.reject("an attribute or >");
    if (name === "entry") this.key = key ?? this.reject("the attribute key");
    if (name === "comment" && this.hasComment) this.reject("one <comment> at most");
    this.hasComment ||= name === "comment";
    if (!isEmpty) this.content(name);
    // The end of any element ends the entry that is open.
    if (this.key === undefined) return;
    this.put(this.key, this.value);
    [this.key, this.value] = [undefined, ""];
  }

  private content(name: string): void {
    const closing = new RegExp(`</${name}\\s*>`, "y");
    while (!this.take(closing)) {
      const characters = this.take(/([^<\uffff]+)|<!\[CDATA\[([^]*?)\]\]>/y);
      if (characters) {
        const text = characters[2] ?? this.unescaped(characters[1]);
        if (this.key !== undefined) this.value += text;
      } else if (!this.skipRemark()) this.element(/<(entry|comment)(?=[\s/>])/y, `<entry>, <comment> or </${name}>`);
    }
  }
}

/** Hands over each entry as it ends, so that those before a fault are kept. */
export function parseXml(bytes: Int8Array, put: (key: string, value: string) => void): void {
  new XmlReader(decoded(bytes), put).document();
}
