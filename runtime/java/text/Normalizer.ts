import type { int } from "../../primitives";
import { Character } from "../lang/Character";
import { type CharSequence, textOf } from "../lang/CharSequence";
import { Enum } from "../lang/Enum";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";

/** Whether marks are kept apart (D) or composed (C), and whether variants such as ligatures are replaced (K). */
class NormalForm extends Enum<NormalForm> {
  protected static override readonly "~name": string = "java.text.Normalizer$Form";

  static readonly NFD = /* @__PURE__ */ new NormalForm("NFD", 0);
  static readonly NFC = /* @__PURE__ */ new NormalForm("NFC", 1);
  static readonly NFKD = /* @__PURE__ */ new NormalForm("NFKD", 2);
  static readonly NFKC = /* @__PURE__ */ new NormalForm("NFKC", 3);

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }
}

/** Unicode's normal forms. */
export class Normalizer extends JavaObject {
  protected static override readonly "~name": string = "java.text.Normalizer";

  private constructor() {
    super();
  }

  static get Form(): typeof NormalForm {
    return NormalForm;
  }

  /** Unicode never changes the form of a character. So the engine is right but for those that Java does not have yet. */
  static normalize(source: CharSequence | null, form: NormalForm | null): string {
    const [text, name] = [textOf(source), nonNull(form).name()];
    let [result, start] = ["", 0];
    for (const { 0: character, index } of text.matchAll(/[^\0-\u0377]/gu)) {
      if (Character.isDefined(character.codePointAt(0)!)) continue;
      result += text.slice(start, index).normalize(name) + character;
      start = index + character.length;
    }
    return result + text.slice(start).normalize(name);
  }

  static isNormalized(source: CharSequence | null, form: NormalForm | null): boolean {
    const text = textOf(source);
    return Normalizer.normalize(text, form) === text;
  }
}

export declare namespace Normalizer {
  type Form = NormalForm;
}
