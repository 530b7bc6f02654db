// Where jree 1.3.0 departs from the JVM, as found by running the same calls on both.
import { argumentsOf, type Call, callOf } from "../model/calls";
import { typeOf } from "../model/expressionTypes";
import { memoize } from "../memoize";
import { jreeClass } from "../model/jreeCatalog";
import { providerOf } from "../model/library";
import { type JavaProgram, programOf } from "../model/program";
import { type JavaType, type LibraryType, simpleName } from "../model/types";
import { differs, unsupported } from "../problems";
import { hasEffects, isInert, type JavaNode, withParentheses } from "../syntax/node";
import { argumentsText, typeArguments } from "./types";
import type { Writer } from "./writer";

const LISTS = ["List", "ArrayList", "LinkedList", "Stack", "Vector"];
const QUEUES = ["Queue", "Deque", "LinkedList"];
const SETS = ["Set", "HashSet", "LinkedHashSet"];
const MAPS = ["Map", "HashMap", "LinkedHashMap"];
const CHECKED = [
  ...LISTS,
  ...QUEUES,
  ...SETS,
  ...MAPS,
  "Collection",
  "Collections",
  "Entry",
  "Optional",
  "BitSet",
  "ByteArrayOutputStream",
];
const BROKEN_CLASSES = new Map([
  ["ArrayDeque", "Use LinkedList."],
  ["Random", "Write the generator in Java beside your sources; the documentation of Random gives its algorithm."],
  ["ByteBuffer", "Use a byte array and shifts."],
]);
const USE_LOOP = "Write it as a loop.";
/** The classes, their method, and the remedy. */
const BROKEN_METHODS: readonly (readonly [readonly string[], string, string])[] = [
  [[...LISTS, ...SETS, ...MAPS], "hashCode", USE_LOOP],
  [[...SETS, ...MAPS], "forEach", USE_LOOP],
  [SETS, "removeIf", USE_LOOP],
  [["Map"], "of", "Create a HashMap, and put the entries into it."],
];
const PRINTERS = ["print", "println", "printf", "format", "formatted", "append", "valueOf", "toString"];

function fromJree(type: JavaType | undefined): LibraryType | undefined {
  return type?.kind === "library" && providerOf(type.name) === "jree" ? type : undefined;
}

function isAmong(type: JavaType | undefined, names: readonly string[]): boolean {
  return fromJree(type) !== undefined && names.includes(simpleName(type!));
}

/** Called for each class that code creates, or calls a static method of. */
export function checkJreeClass(node: JavaNode, type: JavaType | undefined): void {
  const { name } = fromJree(type) ?? {};
  if (!name || isAmong(type, CHECKED) || /(Exception|Error)$/.test(name)) return;
  // Without a seed, Random promises no particular values.
  const remedy =
    isAmong(type, ["Random"]) && argumentsOf(node).length === 0 ? undefined : BROKEN_CLASSES.get(simpleName(type!));
  if (remedy) unsupported(node, `${name}, which jree gets wrong,`, remedy);
  else
    differs(
      node,
      `${name} is jree's, and is not known to behave as the JVM's`,
      "Check the program with `javashim verify`.",
    );
}

/** jree's collections do not know their interfaces at run time. */
export function checkJreeTypeTest(node: JavaNode, type: JavaType): void {
  if (!isAmong(type, ["Collection", "List", "Queue", "Deque", "Set", "Entry"])) return;
  unsupported(node, `a test for ${simpleName(type)}, which jree gets wrong,`, "Name the class, such as ArrayList.");
}

const createsHashTables = memoize((program: JavaProgram) =>
  program.files
    .flatMap(({ root }) => root.descendants(isInert))
    .some((node) => node.is("object_creation_expression") && isAmong(callOf(node).receiver, ["HashMap", "HashSet"])),
);

/** Called for each expression. jree neither prints nor orders its sets and maps as the JVM does. */
export function checkJreeValue(node: JavaNode): void {
  const { parent, field } = withParentheses(node);
  const method = (parent.is("argument_list") ? parent.parent : parent).find("name")?.text ?? "";
  const isAdded = parent.is("operator_chain") || ["+", "+="].includes(parent.find("operator")?.text ?? "");
  const isPrinted = isAdded || (parent.is("argument_list", "method_invocation") && PRINTERS.includes(method));
  const isIterated = parent.is("enhanced_for_statement") ? field === "value" : ["iterator", "toArray"].includes(method);
  const isCopied =
    parent.is("argument_list") && (method === "addAll" || parent.parent.is("object_creation_expression"));
  if (!isPrinted && !isIterated && !isCopied) return;
  const type = typeOf(node);
  const view =
    node.is("method_invocation") && isAmong(callOf(node).receiver, MAPS) && isAmong(type, ["Set", "Collection"]);
  if (isPrinted && (view || isAmong(type, [...SETS, ...MAPS, "Entry"]))) {
    unsupported(node, "the text of a set, a map or an entry, which jree gets wrong,", "Print the elements in a loop.");
  }
  const table = view ? callOf(node).receiver : isIterated || isCopied ? type : undefined;
  if (!isPrinted && isAmong(table, ["Set", "HashSet", "Map", "HashMap"]) && createsHashTables(programOf(node))) {
    differs(
      node,
      "jree's HashMap and HashSet have another order than the JVM's",
      "If the order matters, use LinkedHashMap or LinkedHashSet.",
    );
  }
}

/** The prepared Java for a call that must change to get Java's result from jree. `write` gives it unchanged. */
export function adaptJreeCall(
  node: JavaNode,
  call: Call,
  write: (typeArguments?: string) => string,
  writer: Writer,
): string {
  const receiver = fromJree(call.receiver);
  if (!receiver) return write();
  const [name, values] = [node.get("name").text, argumentsOf(node)];
  const object = (): string => writer.write(node.get("object"));
  const word = (text: string): string => writer.text(text, node);
  const isUsed = !node.parent.is("expression_statement");
  if (call.isOnClass) checkJreeClass(node, receiver);
  const broken = BROKEN_METHODS.find(([classes, method]) => method === name && isAmong(receiver, classes));
  if (broken || (name === "addAll" && (values.length === 2 || (isUsed && isAmong(receiver, SETS))))) {
    unsupported(
      node.get("name"),
      `this call of ${simpleName(receiver)}.${name}, which jree gets wrong,`,
      broken?.[2] ?? USE_LOOP,
    );
  }
  if (name === "toString" || jreeClass(receiver.name)!.givesJavaString(name)) {
    return `${word(writer.imports.runtime("nativeString"))}(${write()})`;
  }
  if (name === "sort") {
    const [list, order] = call.isOnClass ? values : [node.get("object"), values[0]];
    const natural = (): string => word(`${writer.imports.runtime("References")}.compareTo`);
    const comparator = !order || order.is("null_literal") ? natural() : writer.write(order);
    return `${writer.write(list)}.${word("sort")}(${comparator})`;
  }
  if (name === "add" && isUsed && isAmong(receiver, SETS)) {
    const helper = word(writer.imports.runtime("addIfAbsent") + argumentsText(typeArguments(receiver), writer));
    return `${helper}(${object()}, ${writer.write(values[0])})`;
  }
  if (/^(poll|peek)(First|Last)?$/.test(name) && isAmong(receiver, QUEUES)) {
    if (!hasEffects(node.get("object")))
      return isUsed ? `(${object()}.isEmpty() ? null : ${write()})` : `${object()}.isEmpty() || ${write()}`;
    differs(
      node,
      `jree's ${name} throws on an empty queue, where the JVM's gives null`,
      "Put the queue in a variable first.",
    );
  }
  // TypeScript infers the wrong element type from jree's overloads.
  const collection =
    isAmong(receiver, ["Collections"]) && values.length > 0 && !name.startsWith("singleton")
      ? fromJree(typeOf(values[0]))
      : undefined;
  return write(collection && argumentsText(typeArguments(collection), writer));
}
