import { JavaObject } from "../../lang/Object";

/** What a coder does with input that it cannot convert. */
export class CodingErrorAction extends JavaObject {
  protected static override readonly "~name": string = "java.nio.charset.CodingErrorAction";

  static readonly IGNORE: CodingErrorAction = /* @__PURE__ */ new CodingErrorAction("IGNORE");
  static readonly REPLACE: CodingErrorAction = /* @__PURE__ */ new CodingErrorAction("REPLACE");
  static readonly REPORT: CodingErrorAction = /* @__PURE__ */ new CodingErrorAction("REPORT");

  private constructor(private readonly label: string) {
    super();
  }

  override toString(): string {
    return this.label;
  }
}
