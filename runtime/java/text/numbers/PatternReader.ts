import { IllegalArgumentException } from "../../lang/Throwable";
import { type Affixes, type AffixPart, isSameAffix, MINUS, type Sign } from "./affixes";
import type { NumberSymbols } from "./symbols";

/** The characters of a pattern that is not localised. */
export const STANDARD_SYNTAX: NumberSymbols = {
  ...{ zero: "0", separator: ",", point: ".", percent: "%", perMille: "‰", digit: "#", minus: "-", exponent: "E" },
  ...{ patternSeparator: ";", infinity: null, nan: null, currencySymbol: null, currencyCode: null },
  ...{ moneyPoint: ".", moneySeparator: "," },
};

export interface Subpattern {
  readonly prefix: AffixPart[];
  readonly suffix: AffixPart[];
}

/** Without a negative subpattern of its own, a negative number has a minus before the positive one. */
export function affixesOf(positive: Subpattern, negative: Subpattern = positive): Affixes {
  const isOwn = !isSameAffix(negative.prefix, positive.prefix) || !isSameAffix(negative.suffix, positive.suffix);
  return {
    positivePrefix: positive.prefix,
    positiveSuffix: positive.suffix,
    negativePrefix: isOwn ? negative.prefix : [MINUS, ...positive.prefix],
    negativeSuffix: negative.suffix,
  };
}

/** Reads what decimal and compact patterns share: subpatterns, quotes and signs. */
export abstract class PatternReader {
  protected index = 0;
  protected isQuoted = false;
  private negativeStart = 0;

  constructor(
    protected readonly pattern: string,
    protected readonly syntax: NumberSymbols,
  ) {}

  /** Reads the digits of a subpattern, if they start here. */
  protected abstract readNumber(isNegative: boolean): boolean;

  /** Hears of each sign in an affix. */
  protected abstract readSign(sign: Sign): void;

  protected fail(problem: string): never {
    throw new IllegalArgumentException(`${problem} "${this.pattern}"`);
  }

  protected refuseCharacter(character: string): never {
    this.fail(`Unquoted special character '${character}' in pattern`);
  }

  protected take(text: string): boolean {
    const isNext = this.pattern.startsWith(text, this.index);
    if (isNext) this.index += text.length;
    return isNext;
  }

  protected get isAtEnd(): boolean {
    return this.index >= this.pattern.length;
  }

  /** As on the JVM, digits that follow the suffix still belong to the number. */
  protected readSubpattern(isNegative: boolean): Subpattern {
    const result: Subpattern = { prefix: [], suffix: [] };
    let affix = result.prefix;
    while (!this.isAtEnd) {
      if (!this.isQuoted && this.readNumber(isNegative)) affix = result.suffix;
      else if (this.take("''")) addText(affix, "'");
      else if (this.take("'")) this.isQuoted = !this.isQuoted;
      else if (this.isQuoted) addText(affix, this.pattern[this.index++]);
      else if (this.take(this.syntax.patternSeparator)) {
        if (isNegative || affix === result.prefix) this.refuseCharacter(this.syntax.patternSeparator);
        this.negativeStart = this.index;
        break;
      } else this.readUnquoted(affix);
    }
    return result;
  }

  /** Without a separator, the JVM reads the whole pattern again as the negative one. */
  protected readNegative(): Subpattern | undefined {
    this.index = this.negativeStart;
    return this.isAtEnd ? undefined : this.readSubpattern(true);
  }

  protected readUnquoted(affix: AffixPart[]): void {
    const signs = ["percent", "perMille", "minus"] as const;
    const currency = this.take("¤¤") ? "currencyCode" : this.take("¤") ? "currencySymbol" : undefined;
    const sign = currency ?? signs.find((name) => this.take(this.syntax[name]));
    if (!sign) return addText(affix, this.pattern[this.index++]);
    this.readSign(sign);
    affix.push({ sign });
  }
}

function addText(affix: AffixPart[], text: string): void {
  if (typeof affix.at(-1) === "string") affix[affix.length - 1] += text;
  else affix.push(text);
}
