import { JavaObject } from "../lang/Object";

/** Which byte of a number comes first. */
export class ByteOrder extends JavaObject {
  protected static override readonly "~name": string = "java.nio.ByteOrder";

  static readonly BIG_ENDIAN: ByteOrder = /* @__PURE__ */ new ByteOrder("BIG_ENDIAN");
  static readonly LITTLE_ENDIAN: ByteOrder = /* @__PURE__ */ new ByteOrder("LITTLE_ENDIAN");

  private constructor(private readonly label: string) {
    super();
  }

  static nativeOrder(): ByteOrder {
    return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  override toString(): string {
    return this.label;
  }
}
