// Finds code that is not whole as it is written, because an annotation processor or a weaver would change it.
import type { Annotation, CompilationUnit, NamedTypeNode, Node } from "./syntax/tree";
import { walk, withoutParentheses } from "./syntax/walk";
import type { JavaProblem } from "./types/index";

interface Rewriter {
  readonly tool: string;
  /** Matches the qualified names that set it to work. */
  readonly names: RegExp;
  readonly remedy: string;
}

const BY_HAND = "Write out what it adds in a copy of the class, and supply that with --replace.";

const REWRITERS: readonly Rewriter[] = [
  {
    tool: "Lombok",
    names: /^lombok\.(?!(Generated|Lombok|var)$)/,
    remedy:
      "Have Lombok write the code out, with `java -jar lombok.jar delombok <sources> -d delomboked`. Then add `--replace delomboked`.",
  },
  { tool: "Manifold", names: /^manifold\.ext\.(props\.|delegation\.)?rt\.api\./, remedy: BY_HAND },
  { tool: "AspectJ", names: /^(org\.aspectj\.lang\.annotation\.Aspect$|com\.jcabi\.aspects\.)/, remedy: BY_HAND },
  { tool: "Cofoja", names: /^com\.google\.java\.contract\./, remedy: BY_HAND },
];

/** What an import on demand brings in. `delombok` leaves such imports behind, so the import alone tells nothing. */
const MEMBERS: Readonly<Record<string, string>> = {
  lombok:
    "AllArgsConstructor Builder Cleanup CustomLog Data Delegate EqualsAndHashCode Getter Locked NoArgsConstructor NonNull RequiredArgsConstructor Setter Singular SneakyThrows Synchronized ToString Value With val",
  "lombok.experimental":
    "Accessors Delegate ExtensionMethod FieldDefaults FieldNameConstants Helper NonFinal PackagePrivate StandardException SuperBuilder Tolerate UtilityClass WithBy Wither",
};

/** The first such place in each file. */
export function rewrittenCode(units: readonly CompilationUnit[]): JavaProblem[] {
  const rewriters = [...REWRITERS, ...units.flatMap(ownRewriters)];
  return units.flatMap((unit) => {
    let problem: JavaProblem | undefined;
    const check = (node: NamedTypeNode, annotation?: Annotation): void => {
      for (const name of meaningsOf(node, unit)) {
        const rewriter = rewriters.find(({ names }) => names.test(name));
        if (!rewriter || (name === "lombok.NonNull" && addsNoCheck(annotation!))) continue;
        const message = `${rewriter.tool} would change this code for \`${annotation ? "@" : ""}${node.name}\`, and is not run`;
        const { start, end } = annotation ?? node;
        problem ??= { code: "unsupported-java", message, remedy: rewriter.remedy, cause: undefined, node, start, end };
      }
    };
    walk(unit, (node) => {
      if (node.kind === "Annotation") check(node.typeNode, node);
      else if (node.kind === "NamedType" && node.name === "val") check(node);
    });
    return problem ?? [];
  });
}

/** The qualified names that a type's name may stand for. The tool's own classes are usually missing. */
function meaningsOf(node: NamedTypeNode, { imports, packageName }: CompilationUnit): string[] {
  if (node.type?.kind === "class") return [node.type.symbol.qualifiedName];
  const names: string[] = [];
  for (let part: NamedTypeNode | undefined = node; part; part = part.qualifier) names.unshift(part.name);
  const [first, written] = [names[0], names.join(".")];
  const single = imports.find(({ name, isOnDemand }) => !isOnDemand && name.endsWith(`.${first}`));
  if (single) return [single.name + written.slice(first.length)];
  const packages = imports.filter(
    ({ name, isOnDemand }) => isOnDemand && (MEMBERS[name]?.split(" ").includes(first) ?? mayHave(name, first)),
  );
  return [written, ...[packageName, ...packages.map(({ name }) => name)].map((name) => `${name}.${written}`)];
}

function mayHave(packageName: string, name: string): boolean {
  return !packageName.startsWith("lombok.extern.") || /Log|Slf4j|Flogger|Jacksonized/.test(name);
}

/** `@NonNull` adds a check of a parameter, unless the body begins with one, as it does after `delombok`. */
function addsNoCheck({ parent: variable }: Annotation): boolean {
  if (variable.kind !== "Variable") return true;
  const owner = variable.parent;
  const isCheck = (statement: Node): boolean => {
    const test = statement.kind === "If" ? withoutParentheses(statement.condition) : undefined;
    if (test?.kind !== "Binary" || test.operator !== "==" || test.left.kind !== "Name") return false;
    return test.left.name === variable.name && test.right.kind === "Literal";
  };
  const methods = owner.kind === "ClassDeclaration" ? owner.members : [owner];
  return methods.some(
    (method) =>
      method.kind === "MethodDeclaration" &&
      (method === owner || method.result === undefined) &&
      (method.body?.statements.some(isCheck) ?? true),
  );
}

/** A processor among the sources changes code if it builds javac's trees. */
function ownRewriters({ imports, text, classes }: CompilationUnit): Rewriter[] {
  if (!imports.some(({ name }) => name.startsWith("com.sun.tools.javac.tree")) || !text.includes("TreeMaker"))
    return [];
  const supported =
    /@SupportedAnnotationTypes\s*\(([^)]*)\)|getSupportedAnnotationTypes\s*\(\s*\)\s*\{([^}]*)\}/.exec(text)?.[0] ?? "";
  const patterns = [...supported.matchAll(/"(\w[\w.]*)(\*?)"|(\w+)\.class\b/g)].map(([, name, star, simpleName]) =>
    simpleName ? `(.*\\.)?${simpleName}` : name.replaceAll(".", "\\.") + (star && ".*"),
  );
  if (patterns.length === 0 || classes.length === 0) return [];
  return [
    {
      tool: `The annotation processor ${classes[0].name}`,
      names: new RegExp(`^(${patterns.join("|")})$`),
      remedy: BY_HAND,
    },
  ];
}
