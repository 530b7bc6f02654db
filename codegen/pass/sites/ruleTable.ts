import { SyntaxKind, type ts } from "ts-morph";
import type { Code } from "../edits/code";
import { precedenceOf } from "../edits/precedence";
import { lowerElementAccess } from "../rules/arrayAccess";
import { lowerArrayLiteral, needsElementConversion } from "../rules/arrayCreation";
import { lowerAssignment } from "../rules/assignment";
import { lowerOperator } from "../rules/binaryOperators";
import { lowerCall } from "../rules/calls";
import { lowerCast } from "../rules/cast";
import { lowerClass } from "../rules/classes";
import { lowerComparison } from "../rules/comparisons";
import { refuse } from "../rules/complaints";
import { lowerCompoundAssignment } from "../rules/compoundAssignment";
import { lowerConditional, lowerShortCircuit } from "../rules/conditions";
import { lowerFor } from "../rules/countedLoops";
import { lowerFunction, lowerVariable } from "../rules/declarations";
import { withEarlyDefaults } from "../rules/earlyDefaults";
import { lowerIncrement } from "../rules/increment";
import { lowerNumberLiteral, lowerStringLiteral } from "../rules/literals";
import { bothSides, type Lowering } from "../rules/lowering";
import { lowerObjectSpread } from "../rules/objectSpread";
import {
  lowerAssurance,
  lowerIdentifier,
  lowerParentheses,
  lowerPropertyAccess,
  lowerShorthand,
} from "../rules/references";
import { lowerCase, lowerCatch, lowerForOf, lowerSwitch, lowerTest } from "../rules/statements";
import { lowerTemplateSpan } from "../rules/stringConversion";
import { lowerUnary } from "../rules/unaryOperators";
import { amend, primary, type Value } from "../rules/value";
import { lowerBlock } from "../rules/words/stores";
import { enclosingFunction, hasBody, isAssignmentOperator, isIncrement } from "../syntax/nodes";
import { isEquality, isRelational, isShortCircuit } from "../syntax/operators";
import { expectedSignature, returnSlot } from "../types/functions";
import { ANY, isPrimitiveOrBox, isUntyped, type JavaType } from "../types/javaType";
import { isPlainAssignment } from "../types/slots";

// `never` lets each entry name the node type of its own kind.
type ExpressionRule = (lowering: Lowering, node: never, slot?: JavaType) => Value;
type NodeRule = (lowering: Lowering, node: never) => Code;

/** Expressions with a rule of their own. Any other has its children lowered, each for its slot. */
export const EXPRESSION_RULES = new Map<SyntaxKind, ExpressionRule>([
  [SyntaxKind.Identifier, lowerIdentifier],
  [SyntaxKind.PropertyAccessExpression, lowerPropertyAccess],
  [SyntaxKind.ElementAccessExpression, lowerElementAccess],
  [SyntaxKind.NumericLiteral, lowerNumberLiteral],
  [SyntaxKind.BigIntLiteral, lowerNumberLiteral],
  [SyntaxKind.StringLiteral, lowerStringLiteral],
  [SyntaxKind.TemplateExpression, (lowering, node) => amend(lowering.rebuilt(node), { isPresent: true })],
  [SyntaxKind.ArrayLiteralExpression, lowerArrayLiteral],
  [SyntaxKind.ObjectLiteralExpression, (lowering, node, slot) => lowering.rebuilt(node, undefined, shapedBy(slot))],
  [SyntaxKind.ArrowFunction, lowerFunctionLiteral],
  [SyntaxKind.FunctionExpression, lowerFunctionLiteral],
  [
    SyntaxKind.ClassExpression,
    (lowering, node) => primary(lowerWholeClass(lowering, node), lowering.typer.typeOf(node)),
  ],
  [SyntaxKind.ParenthesizedExpression, lowerParentheses],
  [SyntaxKind.NonNullExpression, lowerAssurance],
  [SyntaxKind.SatisfiesExpression, lowerAssurance],
  [SyntaxKind.AsExpression, lowerCast],
  [SyntaxKind.TypeAssertionExpression, lowerCast],
  [SyntaxKind.CallExpression, lowerCall],
  [SyntaxKind.NewExpression, lowerCall],
  [
    SyntaxKind.PrefixUnaryExpression,
    (lowering, node, slot) => (isIncrement(node) ? lowerIncrement : lowerUnary)(lowering, node, slot),
  ],
  [SyntaxKind.PostfixUnaryExpression, lowerIncrement],
  [SyntaxKind.BinaryExpression, lowerBinary],
  [SyntaxKind.ConditionalExpression, lowerConditional],
  [SyntaxKind.YieldExpression, lowerYield],
]);

/** Statements and declarations with a rule of their own. */
export const NODE_RULES = new Map<SyntaxKind, NodeRule>([
  [SyntaxKind.VariableDeclaration, lowerVariable],
  [SyntaxKind.Parameter, lowerVariable],
  [SyntaxKind.PropertyDeclaration, lowerVariable],
  [SyntaxKind.BindingElement, lowerVariable],
  [SyntaxKind.FunctionDeclaration, lowerMethod],
  [SyntaxKind.MethodDeclaration, lowerMethod],
  [SyntaxKind.GetAccessor, lowerMethod],
  [SyntaxKind.ClassDeclaration, lowerWholeClass],
  [SyntaxKind.ShorthandPropertyAssignment, lowerShorthand],
  [SyntaxKind.SpreadAssignment, lowerObjectSpread],
  [SyntaxKind.TemplateSpan, lowerTemplateSpan],
  [SyntaxKind.Block, lowerBlock],
  [SyntaxKind.IfStatement, lowerTest],
  [SyntaxKind.WhileStatement, lowerTest],
  [SyntaxKind.DoStatement, lowerTest],
  [SyntaxKind.ForStatement, lowerFor],
  [SyntaxKind.ForOfStatement, lowerForOf],
  [SyntaxKind.SwitchStatement, lowerSwitch],
  [SyntaxKind.CaseClause, lowerCase],
  [SyntaxKind.CatchClause, lowerCatch],
]);

function lowerBinary(lowering: Lowering, node: ts.BinaryExpression): Value {
  const { kind } = node.operatorToken;
  if (isAssignmentOperator(kind))
    return (isPlainAssignment(kind) ? lowerAssignment : lowerCompoundAssignment)(lowering, node);
  if (isShortCircuit(kind)) return lowerShortCircuit(lowering, node);
  if (isEquality(kind) || isRelational(kind)) return lowerComparison(lowering, node);
  const convertsNothing =
    kind === SyntaxKind.CommaToken || kind === SyntaxKind.InKeyword || kind === SyntaxKind.InstanceOfKeyword;
  return convertsNothing
    ? lowering.rebuilt(
        node,
        bothSides(node, (side) => lowering.into(side, undefined)),
      )
    : lowerOperator(lowering, node);
}

/** The parts of a literal are converted for its slot, so the whole has that type already. */
function shapedBy(slot: JavaType | undefined): JavaType {
  return slot && !isPrimitiveOrBox(slot) ? slot : ANY;
}

function lowerFunctionLiteral(
  lowering: Lowering,
  node: ts.ArrowFunction | ts.FunctionExpression,
  slot?: JavaType,
): Value {
  const { typer } = lowering;
  // Where no one signature is expected, it keeps its own types, and is checked like any other function.
  const type = slot && !isUntyped(slot) && !expectedSignature(typer, node) ? typer.typeOf(node) : shapedBy(slot);
  return { code: lowerFunction(lowering, node), precedence: precedenceOf(node), type };
}

function lowerWholeClass(lowering: Lowering, node: ts.ClassLikeDeclaration): Code {
  return withEarlyDefaults(lowering, node, lowerClass(lowering, node));
}

function lowerMethod(lowering: Lowering, node: ts.FunctionLikeDeclaration): Code {
  return hasBody(node) ? lowerFunction(lowering, node) : lowering.span(node);
}

function lowerYield(lowering: Lowering, node: ts.YieldExpression): Value {
  const owner = enclosingFunction(node);
  const slot = node.asteriskToken && owner && returnSlot(lowering.typer, owner, true);
  if (slot && needsElementConversion(lowering, node.expression!, slot)) {
    refuse(
      lowering,
      node,
      "A `yield*` of values that need a conversion",
      "Yield them one by one: `for (const x of …) yield x`.",
    );
  }
  return lowering.rebuilt(node);
}
