import { CLASS_BODIES, isInert, type JavaNode, TYPE_DECLARATIONS } from "../syntax/node";
import type { JavaProgram } from "./program";

/** A field, enum constant, method, constructor or initialiser block. */
export interface Member {
  readonly kind: "field" | "method" | "constructor" | "block";
  /** For a field, its declarator. */
  readonly node: JavaNode;
  /** What carries the modifiers. */
  readonly declaration: JavaNode;
  readonly owner: JavaClass;
  readonly name: string;
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
  readonly isFinal: boolean;
}

/** A class, interface or enum of the sources. */
export class JavaClass {
  readonly name: string;
  readonly place: "top" | "member" | "local" | "anonymous";
  readonly isInterface: boolean;
  readonly isEnum: boolean;
  /** Whether it sees neither an enclosing instance nor local variables. */
  readonly isStatic: boolean;
  /** The declarations in the body, in order. */
  readonly declarations: readonly JavaNode[];
  readonly members: readonly Member[];
  /** With those of the enclosing class first if this is an inner member class, since it is moved out of it. */
  readonly typeParameters: readonly JavaNode[];

  constructor(
    readonly program: JavaProgram,
    /** The declaration, the `new` expression or the enum constant. */
    readonly node: JavaNode,
    readonly body: JavaNode,
    readonly outer: JavaClass | undefined,
  ) {
    const isNamed = node.is(...TYPE_DECLARATIONS);
    const isMember = node.parent.is(...CLASS_BODIES, "enum_body_declarations");
    this.name = isNamed ? node.get("name").text : "";
    this.place = !outer ? "top" : !isNamed ? "anonymous" : isMember ? "member" : "local";
    this.isInterface = node.is("interface_declaration");
    this.isEnum = node.is("enum_declaration");
    this.isStatic = !outer || this.isInterface || this.isEnum || node.has("static") || (isMember && outer.isInterface);
    this.declarations = body.parts.flatMap((part) => (part.is("enum_body_declarations") ? part.parts : [part]));
    this.members = this.declarations.flatMap((declaration) => this.membersOf(declaration));
    const inherited = this.isInner ? outer!.typeParameters : [];
    this.typeParameters = [...inherited, ...(node.find("type_parameters")?.parts ?? [])];
    classesByBody.set(body, this);
  }

  /** Whether it is a member class with an enclosing instance. */
  get isInner(): boolean {
    return this.place === "member" && !this.isStatic;
  }

  /** Whether it stays where it is written, to see local variables. Other classes move to the top of the module. */
  get staysInPlace(): boolean {
    return !this.isStatic && this.place !== "member";
  }

  get constructors(): Member[] {
    return this.members.filter(({ kind }) => kind === "constructor");
  }

  /** The fields and blocks of the class, or of an instance, in the order in which they are initialised. */
  initializers(isStatic: boolean): Member[] {
    return this.members.filter((member) => member.isStatic === isStatic && ["field", "block"].includes(member.kind));
  }

  private membersOf(declaration: JavaNode): Member[] {
    const member = (kind: Member["kind"], node: JavaNode, isConstant = false): Member => ({
      kind,
      node,
      declaration,
      owner: this,
      name: node.find("name")?.text ?? "",
      isStatic: isConstant || declaration.has("static") || declaration.is("static_initializer"),
      isPrivate: declaration.has("private"),
      isFinal: isConstant || declaration.has("final"),
    });
    switch (declaration.type) {
      case "field_declaration":
      case "constant_declaration":
        return declaration.all("declarator").map((node) => member("field", node, this.isInterface));
      case "enum_constant":
        return [member("field", declaration, true)];
      case "method_declaration":
        return [member("method", declaration)];
      case "constructor_declaration":
        return [member("constructor", declaration)];
      case "static_initializer":
      case "block":
        return [member("block", declaration)];
      default:
        return [];
    }
  }
}

const classesByBody = new WeakMap<JavaNode, JavaClass>();

/** The class that a declaration, a `new` expression or an enum constant declares. */
export function declaredClass(node: JavaNode): JavaClass | undefined {
  const body = node.children.at(-1);
  return body && classesByBody.get(body);
}

/** The innermost class whose body holds the node. */
export function enclosingClass(node: JavaNode): JavaClass | undefined {
  const body = node.ancestor(...CLASS_BODIES);
  return body && classesByBody.get(body);
}

/** The member of `owner` that holds the node. */
export function enclosingMember(node: JavaNode, owner: JavaClass): Member | undefined {
  return owner.members.find((member) => member.node.contains(node));
}

/** A class and those around it, innermost first. */
export function withOuterClasses(innermost: JavaClass | undefined): JavaClass[] {
  return innermost ? [innermost, ...withOuterClasses(innermost.outer)] : [];
}

/** Every class in a tree, outer ones first. */
export function classesIn(program: JavaProgram, root: JavaNode): JavaClass[] {
  const bodies = root.descendants(isInert).filter((node) => node.is(...CLASS_BODIES));
  return bodies.map((body) => new JavaClass(program, body.parent, body, enclosingClass(body)));
}

/** The parameters of a method, constructor or lambda. */
export function parametersOf(node: JavaNode): JavaNode[] {
  const list = node.get("parameters");
  return list.is("identifier") ? [list] : list.parts.filter((part) => !part.is("receiver_parameter"));
}

/** The identifier that a parameter declares. */
export function parameterName(parameter: JavaNode): JavaNode {
  return parameter.is("identifier") ? parameter : (parameter.child("variable_declarator") ?? parameter).get("name");
}

export function isAbstract(method: Member): boolean {
  return method.kind === "method" && !method.node.find("body");
}
