// Rewrites Java into the small part of Java that java2typescript converts faithfully: top-level classes with plain
// members and statements. Names, types, literals and comments go through it as placeholders.
import type { JavaClass } from "../model/classes";
import { isName } from "../model/names";
import type { Placeholders } from "../placeholders";
import { isReified } from "../plan/instances";
import type { Plan } from "../plan/plan";
import type { JavaFile } from "../syntax/file";
import type { JavaNode } from "../syntax/node";
import { arrayRules } from "./arrays";
import { callRules } from "./calls";
import { writeClass } from "./classes";
import { leadingComments, trailingComments } from "./comments";
import { returnFromConstructor } from "./constructors";
import { creationRules } from "./creation";
import { exceptionRules } from "./exceptions";
import { expressionRules } from "./expressions";
import { declaredNames } from "./imports";
import { checkJreeValue } from "./jree";
import { asFunctionIfExpected, lambdaRules } from "./lambdas";
import { literalRules } from "./literals";
import { writeLongConstants } from "./longConstants";
import { nameRules } from "./names";
import { isStatement, onOneLine, statementRules, withDeclarations } from "./statements";
import { returnedSwitch, switchRules } from "./switches";
import { checkValidity } from "./validity";
import { variableRules } from "./variables";
import { type Rules, Writer } from "./writer";

export interface PreparedModule {
  readonly file: JavaFile;
  /** The files whose code and comments it holds. */
  readonly sources: readonly JavaFile[];
  readonly java: string;
  readonly placeholders: Placeholders;
  readonly usesJree: boolean;
}

const RULES: Rules = {
  ...literalRules,
  ...nameRules,
  ...expressionRules,
  ...arrayRules,
  ...callRules,
  ...creationRules,
  ...lambdaRules,
  ...variableRules,
  ...statementRules,
  ...switchRules,
  ...exceptionRules,
  return_statement: (node, writer) =>
    returnFromConstructor(node) ?? returnedSwitch(node, writer) ?? onOneLine(node, writer),
  // `writeConstructor` writes it, among the statements that go around it.
  explicit_constructor_invocation: () => "",
};

function rule(node: JavaNode, writer: Writer): string | undefined {
  // TypeScript refuses an empty statement as the body of an `if`.
  if (!node.isNamed) return node.is(";") && node.field ? "{}" : undefined;
  checkValidity(node);
  if (node.is("method_invocation", "object_creation_expression") || isName(node)) checkJreeValue(node);
  const write = (): string => RULES[node.type]?.(node, writer) ?? writer.children(node);
  return isStatement(node) ? withDeclarations(node, writer, write) : asFunctionIfExpected(node, write(), writer);
}

export function prepare(plan: Plan, file: JavaFile): PreparedModule {
  const writer = new Writer(plan, file, rule);
  const classes = plan.layout.modules.get(file) ?? [];
  const own = plan.program.classes.filter(({ node, staysInPlace }) => node.file === file && !staysInPlace);
  const isGuest = own.length > 0 && classes.length === 0;
  const constants = writeLongConstants(writer);
  const texts = classes.map((declared) => {
    const { node } = declared;
    const before = leadingComments(node, writer).trimStart();
    return `${before}${writeClass(declared, writer)}${trailingComments(node, writer)}`;
  });
  // What stands before the package or the imports, such as a licence, stays at the top.
  const [first] = file.root.parts;
  const hasHeader = !isGuest && (!first || first.is("package_declaration", "import_declaration"));
  const header = hasHeader ? writer.between(file, 0, first?.start ?? file.text.length) : "";
  const imports = writer.aside(isGuest ? reexports(own, writer) : writer.imports.toString(), undefined);
  // The converter puts blank lines before the first declaration, and drops a package declaration.
  const parts = [header.trim(), `${imports} package prepared;`, constants, ...texts].filter(Boolean).join("\n\n");
  const java = `${parts}\n${writer.hoistedClasses.join("\n")}`;
  const sources = own.length === 0 ? [file] : writer.sources;
  return { file, sources, java, placeholders: writer.placeholders, usesJree: writer.imports.usesJree };
}

function reexports(classes: readonly JavaClass[], { plan, imports }: Writer): string {
  const names = classes.map((declared) => (isReified(declared) ? "" : "type ") + declaredNames(plan).get(declared));
  const from = JSON.stringify(imports.specifier(plan.layout.hostOf(classes[0])));
  const reason = "// Declared there, since the two modules would each need the other loaded first.";
  return `${reason}\nexport { ${names.join(", ")} } from ${from};`;
}
