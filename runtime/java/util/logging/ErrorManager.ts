import type { int } from "../../../primitives";
import { JavaObject } from "../../lang/Object";
import { err } from "../../lang/standardStreams";
import type { Exception } from "../../lang/Throwable";

/** Is told when a handler fails. */
export class ErrorManager extends JavaObject {
  protected static override readonly "~name": string = "java.util.logging.ErrorManager";

  static readonly GENERIC_FAILURE: int = 0;
  static readonly WRITE_FAILURE: int = 1;
  static readonly FLUSH_FAILURE: int = 2;
  static readonly CLOSE_FAILURE: int = 3;
  static readonly OPEN_FAILURE: int = 4;
  static readonly FORMAT_FAILURE: int = 5;

  #hasReported = false;

  /** Prints the first failure to `System.err`, and no other. */
  error(message: string | null, exception: Exception | null, code: int): void {
    if (this.#hasReported) return;
    this.#hasReported = true;
    err.printlnText(`java.util.logging.ErrorManager: ${code}${message === null ? "" : `: ${message}`}`);
    exception?.printTraceTo(err);
  }
}
