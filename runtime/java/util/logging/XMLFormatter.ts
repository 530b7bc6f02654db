import type { Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { StackTraceElement } from "../../lang/StackTraceElement";
import { stringOf } from "../../lang/stringOf";
import type { Throwable } from "../../lang/Throwable";
import { charsetOf } from "../../nio/charset/Charset";
import { formatText } from "../format/format";
import { flagSetting, recovering } from "./configuration";
import { Formatter } from "./Formatter";
import type { Handler } from "./Handler";
import { textIn } from "./localization";
import type { LogRecord } from "./LogRecord";
import { Long } from "../../lang/Long";

const ENTITIES: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };

/** No line for null. */
function element(name: string, value: string | number | bigint | null): string[] {
  return value === null ? [] : [`<${name}>${`${value}`.replace(/[<>&]/g, (sign) => ENTITIES[sign])}</${name}>`];
}

function block(name: string, children: readonly string[][]): string[] {
  return [`<${name}>`, ...children.flat().map((line) => `  ${line}`), `</${name}>`];
}

function exceptionOf(thrown: Throwable): string[] {
  const frames = thrown
    .getStackTrace()
    .map((frame) =>
      block("frame", [
        element("class", StackTraceElement.getClassName(frame)),
        element("method", StackTraceElement.getMethodName(frame)),
        StackTraceElement.getLineNumber(frame) < 0 ? [] : element("line", StackTraceElement.getLineNumber(frame)),
      ]),
    );
  return block("exception", [element("message", thrown.toString()), ...frames]);
}

const parameterText = (value: Reference | null): string =>
  recovering(
    () => stringOf(nonNull(value)),
    () => "???",
  );

/** Writes records in the form of `logger.dtd`. */
export class XMLFormatter extends Formatter {
  protected static override readonly "~name": string = "java.util.logging.XMLFormatter";

  readonly #usesInstant = flagSetting(`${this.getClass().getName()}.useInstant`) ?? true;

  format(given: LogRecord | null): string {
    const record = nonNull(given);
    const [instant, message, thrown] = [record.getInstant(), record.getMessage(), record.getThrown()];
    const nanoseconds = this.#usesInstant ? instant.getNano() % 1_000_000 : 0;
    const isKey = message !== null && textIn(record.getResourceBundle(), message) !== null;
    const parameters = message?.includes("{") ? null : record.getParameters();
    const date = this.#usesInstant
      ? instant.toString()
      : formatText("%tFT%<tT", [Long.valueOf(record.getMillis())], null);
    const lines = block("record", [
      element("date", date),
      element("millis", record.getMillis()),
      element("nanos", nanoseconds || null),
      element("sequence", record.getSequenceNumber()),
      element("logger", record.getLoggerName()),
      element("level", record.getLevel().toString()),
      element("class", record.getSourceClassName()),
      element("method", record.getSourceMethodName()),
      element("thread", record.getLongThreadID()),
      element("message", message === null ? null : (this.formatMessage(record) ?? "<null>")),
      ...(isKey ? [element("key", message), element("catalog", record.getResourceBundleName() ?? "<null>")] : []),
      ...(parameters ?? []).map((value) => element("param", parameterText(value))),
      thrown ? exceptionOf(thrown) : [],
    ]);
    return `${lines.join("\n")}\n`;
  }

  override getHead(handler: Handler | null): string {
    const encoding = charsetOf(handler?.getEncoding() ?? undefined).name();
    return `<?xml version="1.0" encoding="${encoding}" standalone="no"?>\n<!DOCTYPE log SYSTEM "logger.dtd">\n<log>\n`;
  }

  override getTail(_handler: Handler | null): string {
    return "</log>\n";
  }
}
