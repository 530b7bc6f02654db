// application/x-www-form-urlencoded.
import { UnsupportedEncodingException } from "../io/exceptions";
import { Integer } from "../lang/Integer";
import type { NumberFormatException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { getBytes } from "../lang/strings/access";
import { create } from "../lang/strings/create";
import { IllegalArgumentException } from "../lang/Throwable";
import { type Charset, charsetOf } from "../nio/charset/Charset";

const ILLEGAL_ESCAPE = "URLDecoder: Illegal hex characters in escape (%) pattern - ";

function escapedByte(digits: string): number {
  if (digits.length < 2) throw new IllegalArgumentException("URLDecoder: Incomplete trailing escape (%) pattern");
  let value: number;
  try {
    value = Integer.parseInt(digits, 0, 2, 16);
  } catch (error) {
    throw new IllegalArgumentException(ILLEGAL_ESCAPE + (error as NumberFormatException).getMessage());
  }
  if (value < 0) throw new IllegalArgumentException(`${ILLEGAL_ESCAPE}negative value`);
  return value;
}

export class URLDecoder extends JavaObject {
  protected static override readonly "~name": string = "java.net.URLDecoder";

  static decode(text: string | null): string;
  static decode(text: string | null, charsetName: string | null): string;
  static decode(text: string | null, charset: Charset | null): string;
  static decode(text: string | null, given?: Charset | string | null): string {
    if (given === "") throw new UnsupportedEncodingException("URLDecoder: empty string enc parameter");
    const charset = charsetOf(given);
    return nonNull(text).replace(/\+|(?:%.{0,2})+/gs, (run) => {
      if (run === "+") return " ";
      return create(
        Int8Array.from(run.match(/%.{0,2}/gs)!, (escape) => escapedByte(escape.slice(1))),
        charset,
      );
    });
  }
}

export class URLEncoder extends JavaObject {
  protected static override readonly "~name": string = "java.net.URLEncoder";

  static encode(text: string | null): string;
  static encode(text: string | null, charsetName: string | null): string;
  static encode(text: string | null, charset: Charset | null): string;
  static encode(text: string | null, given?: Charset | string | null): string {
    const charset = charsetOf(given);
    const escape = (byte: number): string => `%${(byte & 0xff).toString(16).toUpperCase().padStart(2, "0")}`;
    return nonNull(text).replace(/ |[^\w .*-]+/g, (run) =>
      run === " " ? "+" : Array.from(getBytes(run, charset), escape).join(""),
    );
  }
}
