import { ts } from "ts-morph";
import { applyEdits } from "../../../pass/edits/textEdit";

const NAME = "/module.ts";
const SETTINGS: ts.FormatCodeSettings = {
  ...ts.getDefaultFormatCodeSettings("\n"),
  indentSize: 2,
  tabSize: 2,
  insertSpaceAfterOpeningAndBeforeClosingEmptyBraces: false,
};

/** Evens out the converter's spacing and indentation. Strings and comments are still placeholders, and so are safe. */
export function tidy(emitted: string): string {
  const lines = emitted.split("\n").map((line) => line.trim().replace(/\s+/g, " "));
  const text = `${lines
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .replaceAll("{\n\n", "{\n")
    .replaceAll("\n\n}", "\n}")
    .trim()}\n`;
  const host: ts.LanguageServiceHost = {
    getCompilationSettings: () => ({}),
    getScriptFileNames: () => [NAME],
    getScriptVersion: () => "1",
    getScriptSnapshot: () => ts.ScriptSnapshot.fromString(text),
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => "",
    readFile: () => undefined,
    fileExists: () => false,
  };
  const changes = ts
    .createLanguageService(host, undefined, ts.LanguageServiceMode.Syntactic)
    .getFormattingEditsForDocument(NAME, SETTINGS);
  return applyEdits(
    text,
    changes.map(({ span, newText }) => ({ start: span.start, end: span.start + span.length, text: newText })),
  ).text;
}
