import { memoize } from "../memoize";
import { type JavaClass, type Member, withOuterClasses } from "../model/classes";
import { superclass, superclassChain } from "../model/hierarchy";
import type { JavaProgram } from "../model/program";
import { freeName } from "../../../pass/emitted/overloadNames";
import { isLabel } from "../syntax/node";
import { type Layout, planLayout } from "./layout";
import { MemberNames, parameterWords, standsAlone } from "./memberNames";

/** The decisions that span files: where classes go, and what members are called. */
export class Plan {
  readonly layout: Layout;
  readonly names: MemberNames;
  /** Every identifier of the sources, so that added variables can avoid them. */
  readonly identifiers: ReadonlySet<string>;
  private readonly outerNames = new Map<JavaClass, string>();

  constructor(readonly program: JavaProgram) {
    this.layout = planLayout(program);
    this.names = new MemberNames(program);
    const nodes = program.files.flatMap(({ root }) => root.descendants());
    this.identifiers = new Set(
      nodes.filter((node) => node.is("identifier", "type_identifier") && !isLabel(node)).map(({ text }) => text),
    );
  }

  /** The nearest class, from this one upwards, that is initialised on first use. */
  lazyClass(declared: JavaClass): JavaClass | undefined {
    return superclassChain(declared).find((one) => this.layout.lazy.has(one));
  }

  /** The static function that initialises a lazy class. */
  readonly initializerName = memoize((declared: JavaClass): string => {
    const parent = superclass(declared);
    return this.names.reserve([declared], true, `initialize${parent && this.lazyClass(parent) ? declared.name : ""}`);
  });

  /** The method that runs the instance initialisers. */
  readonly fieldsMethodName = memoize((declared: JavaClass): string =>
    this.names.reserve([declared], false, `init${standsAlone(declared) ? "" : declared.name}Fields`),
  );

  /** The name by which constructors that became methods are called, before the pass picks an overload. */
  readonly initName = memoize((declared: JavaClass): string => {
    const isPlain = standsAlone(declared) && !this.identifiers.has("init");
    return this.names.reserve(
      [declared],
      false,
      freeName(isPlain ? "init" : `init${declared.name}`, (name) => this.identifiers.has(name)),
    );
  });

  readonly constructorName = memoize((constructor: Member): string => {
    const { owner } = constructor;
    const words = owner.constructors.length > 1 ? parameterWords(constructor) : "";
    return words ? this.names.reserve([owner], false, this.initName(owner) + words) : this.initName(owner);
  });

  /** The field or variable that holds the enclosing instance. */
  outerName(declared: JavaClass): string {
    if (!this.outerNames.has(declared)) {
      const rivals = [...this.outerNames].filter(([other]) => areRivals(declared, other)).map(([, name]) => name);
      this.outerNames.set(
        declared,
        freeName("outer", (name) => this.identifiers.has(name) || rivals.includes(name)),
      );
    }
    return this.outerNames.get(declared)!;
  }
}

function areRivals(a: JavaClass, b: JavaClass): boolean {
  const sees = (one: JavaClass, other: JavaClass): boolean =>
    [...superclassChain(one), ...withOuterClasses(one)].includes(other);
  return sees(a, b) || sees(b, a) || (a.place === "local" && b.place === "local" && a.outer === b.outer);
}
