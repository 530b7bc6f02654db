import { Flag } from "../syntax/flags";
import type { ClassKind } from "../syntax/tree";
import type { Constant } from "../types/resolved";
import { ClassSymbol, FieldSymbol, MethodSymbol } from "../types/symbols";
import { BOOLEAN, LONG, type Type, type TypeVariable } from "../types/types";
import { type Columns, JAVA_17_API, NEWER_API } from "./entries";
import { readBounds, readTypes, readVariables, type SignatureScope } from "./signatures";

interface Members {
  readonly fields: FieldSymbol[];
  readonly methods: MethodSymbol[];
  readonly constructors: MethodSymbol[];
  readonly memberClasses: ClassSymbol[];
}

// All programs share these, which never mention a class of the sources.
const classes = new Map<string, ClassSymbol>();

/** The class of the JDK with this binary name, if it is in the catalogue. */
export function findJreClass(binaryName: string): ClassSymbol | undefined {
  let symbol = classes.get(binaryName);
  if (!symbol) {
    const header = NEWER_API.headerOf(binaryName) ?? JAVA_17_API.headerOf(binaryName);
    if (header) classes.set(binaryName, (symbol = new CatalogueClass(binaryName, header)));
  }
  return symbol;
}

export function jreClass(binaryName: string): ClassSymbol {
  const symbol = findJreClass(binaryName);
  if (!symbol) throw new Error(`The catalogue lacks ${binaryName}.`);
  return symbol;
}

/** A class of the JDK, with its public and protected members. */
class CatalogueClass extends ClassSymbol {
  readonly declaration = undefined;
  readonly unit = undefined;
  readonly isLocal = false;
  readonly permitted = [];
  readonly classKind: ClassKind;
  readonly flags: number;
  readonly name: string;
  readonly packageName: string;
  readonly outer: ClassSymbol | undefined;
  private variables: readonly TypeVariable[] | undefined;
  private superclasses: readonly Type[] | undefined;
  private superinterfaces: readonly Type[] | undefined;
  private loaded: Members | undefined;

  constructor(
    readonly binaryName: string,
    private readonly header: Columns,
  ) {
    super();
    const [dot, dollar] = [binaryName.lastIndexOf("."), binaryName.lastIndexOf("$")];
    this.isNewer = !JAVA_17_API.headerOf(binaryName);
    this.classKind = header[1] as ClassKind;
    this.flags = parseInt(header[2]!, 16);
    this.name = binaryName.slice(Math.max(dot, dollar) + 1);
    this.packageName = binaryName.slice(0, dot);
    this.outer = dollar < 0 ? undefined : jreClass(binaryName.slice(0, dollar));
  }

  get outerInstance(): ClassSymbol | undefined {
    return this.isStatic ? undefined : this.outer;
  }

  get typeParameters(): readonly TypeVariable[] {
    if (!this.variables) {
      this.variables = readVariables(this.header[3], this);
      readBounds(this.header[3], this.variables, this.scope());
    }
    return this.variables;
  }

  get superclass(): Type | undefined {
    return (this.superclasses ??= readTypes(this.header[4], this.scope()))[0];
  }

  get interfaces(): readonly Type[] {
    return (this.superinterfaces ??= readTypes(this.header[5], this.scope()));
  }

  get fields(): readonly FieldSymbol[] {
    return this.members.fields;
  }

  get methods(): readonly MethodSymbol[] {
    return this.members.methods;
  }

  get constructors(): readonly MethodSymbol[] {
    return this.members.constructors;
  }

  get memberClasses(): readonly ClassSymbol[] {
    return this.members.memberClasses;
  }

  private scope(own: readonly TypeVariable[] = []): SignatureScope {
    const outer = this.outerInstance?.typeParameters ?? [];
    return { classNamed: jreClass, variables: [...own, ...this.typeParameters, ...outer] };
  }

  private get members(): Members {
    if (this.loaded) return this.loaded;
    const members: Members = { fields: [], methods: [], constructors: [], memberClasses: [] };
    for (const api of [JAVA_17_API, NEWER_API]) {
      const dated = <T extends FieldSymbol | MethodSymbol>(member: T): T =>
        Object.assign(member, { isNewer: api === NEWER_API });
      for (const columns of api.membersOf(this.binaryName)) {
        const [tag, name] = columns;
        if (tag === "c") members.memberClasses.push(jreClass(`${this.binaryName}$${name}`));
        else if (tag === "e") members.fields.push(dated(this.enumConstant(name!)));
        else if (tag === "f") members.fields.push(dated(this.field(columns)));
        else (name === "<init>" ? members.constructors : members.methods).push(dated(this.method(columns)));
      }
    }
    return (this.loaded = members);
  }

  private enumConstant(name: string): FieldSymbol {
    const field = new FieldSymbol(this, name, Flag.public | Flag.static | Flag.final, this.rawType);
    field.isEnumConstant = true;
    return field;
  }

  private field([, name, flags, type, constant]: Columns): FieldSymbol {
    const field = new FieldSymbol(this, name!, parseInt(flags!, 16), readTypes(type, this.scope())[0]);
    if (constant) field.evaluate = () => readConstant(decodeURIComponent(constant.slice(1)), field.type);
    return field;
  }

  private method([tag, name, flags, parameters, result, variables, thrown]: Columns): MethodSymbol {
    const method = new MethodSymbol(this, name!, parseInt(flags!, 16));
    method.typeParameters = readVariables(variables, method);
    const scope = this.scope(method.typeParameters);
    readBounds(variables, method.typeParameters, scope);
    method.parameters = readTypes(parameters, scope);
    method.result = readTypes(result, scope)[0];
    method.thrown = readTypes(thrown, scope);
    method.isVarargs = tag === "v";
    return method;
  }
}

function readConstant(text: string, type: Type): Constant {
  if (type.kind !== "primitive") return text;
  return type === BOOLEAN ? text === "true" : type === LONG ? BigInt(text) : Number(text);
}
