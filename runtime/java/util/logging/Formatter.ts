import { PrintWriter } from "../../io/PrintWriter";
import { StringWriter } from "../../io/StringWriter";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { getProperty } from "../../lang/process/properties";
import type { Throwable } from "../../lang/Throwable";
import { MessageFormat } from "../../text/MessageFormat";
import { ZonedDateTime } from "../../time/ZonedDateTime";
import { ZoneId } from "../../time/ZoneId";
import { formatText } from "../format/format";
import { configuration, recovering } from "./configuration";
import type { Handler } from "./Handler";
import { textIn } from "./localization";
import type { LogRecord } from "./LogRecord";

/** Turns records into text. */
export abstract class Formatter extends JavaObject {
  protected static override readonly "~name": string = "java.util.logging.Formatter";

  abstract format(record: LogRecord | null): string | null;

  getHead(_handler: Handler | null): string | null {
    return "";
  }

  getTail(_handler: Handler | null): string | null {
    return "";
  }

  /** The message in the words of its bundle, with the parameters put in as `MessageFormat` does. */
  formatMessage(record: LogRecord | null): string | null {
    const key = nonNull(record).getMessage();
    const pattern = textIn(record!.getResourceBundle(), key) ?? key;
    const parameters = record!.getParameters();
    if (!parameters?.length || !/\{\d/.test(pattern ?? "")) return pattern;
    return recovering(
      () => MessageFormat.formatArray(pattern, parameters),
      () => pattern,
    );
  }
}

const FORMAT_KEY = "java.util.logging.SimpleFormatter.format";
const TWO_LINES = "%1$tb %1$td, %1$tY %1$tl:%1$tM:%1$tS %1$Tp %2$s%n%4$s: %5$s%6$s%n";

function traceOf(thrown: Throwable): string {
  const text = new StringWriter();
  thrown.printTraceToWriter(new PrintWriter(text));
  return `\n${text}`;
}

/** Fills in the format that `java.util.logging.SimpleFormatter.format` gives, by default one of two lines. */
export class SimpleFormatter extends Formatter {
  protected static override readonly "~name": string = "java.util.logging.SimpleFormatter";

  #format = TWO_LINES;

  constructor() {
    super();
    const given = getProperty(FORMAT_KEY) ?? configuration().getPropertyOrNull(FORMAT_KEY);
    if (given === null) return;
    const tried = (): string => (formatText(given, [ZonedDateTime.now(), "", "", "", "", ""]), given);
    this.#format = recovering(tried, () => TWO_LINES);
  }

  format(given: LogRecord | null): string {
    const record = nonNull(given);
    const [className, method, thrown] = [record.getSourceClassName(), record.getSourceMethodName(), record.getThrown()];
    return formatText(this.#format, [
      ZonedDateTime.ofInstant(record.getInstant(), ZoneId.systemDefault()),
      className === null ? record.getLoggerName() : method === null ? className : `${className} ${method}`,
      record.getLoggerName(),
      record.getLevel().getLocalizedName(),
      this.formatMessage(record),
      thrown ? traceOf(thrown) : "",
    ]);
  }
}
