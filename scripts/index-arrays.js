// A compiler pass that reads arrays by index where the source iterates or destructures them. Until V8 has
// optimised a function, the iterator protocol costs several times as much, and most runs end before then.
import ts from 'typescript';

const { factory, NodeFlags, SyntaxKind } = ts;

/** A TypeScript transformer. It changes only what the checker knows to be an array or a tuple. */
export function indexArrays(checker) {
  const isArrayType = (type) =>
    type.isUnion() ? type.types.every(isArrayType) : checker.isArrayType(type) || checker.isTupleType(type);
  const isArray = (node) => isArrayType(checker.getTypeAtLocation(node));

  // Types are known for `node` alone; `visited` is the same node with its children rewritten.
  function rewrite(node, visited) {
    if (ts.isForOfStatement(node) && !node.awaitModifier && ts.isVariableDeclarationList(node.initializer)) {
      if (isArray(node.expression)) return indexedLoop(visited, visited.expression, (_, item) => item);
      const listed = ownerOfEntries(node.expression);
      if (listed && isArray(listed)) return indexedLoop(visited, ownerOfEntries(visited.expression), pair);
    }
    if (ts.isArrayBindingPattern(node) && !node.elements.some(isRest) && isArray(node))
      return indexedPattern(visited);
    if (ts.isVariableDeclarationList(node)) return withoutLiterals(node, visited);
    if (ts.isExpressionStatement(node) && assignsPairwise(node.expression))
      return assignments(visited.expression);
    return visited;
  }

  return (context) => (file) => {
    const visit = (node) => rewrite(node, ts.visitEachChild(node, visit, context));
    return visit(file);
  };
}

const pair = (index, item) => factory.createArrayLiteralExpression([index, item]);
const variable = (name, value) => factory.createVariableDeclaration(name, undefined, undefined, value);
const statement = (variables, flags) =>
  factory.createVariableStatement(undefined, factory.createVariableDeclarationList(variables, flags));
const isRest = (element) => ts.isSpreadElement(element) || element.dotDotDotToken !== undefined;
const isAssignment = (node) =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === SyntaxKind.EqualsToken;

/** The `a` of `a.entries()`. */
function ownerOfEntries(node) {
  const callee = ts.isCallExpression(node) ? node.expression : undefined;
  return callee && ts.isPropertyAccessExpression(callee) && callee.name.text === 'entries'
    ? callee.expression
    : undefined;
}

/** `for (const a of b) c` becomes `for (let list = b, at = 0; at < list.length; at++) { const a = list[at]; c }`. */
function indexedLoop(loop, array, valueOf) {
  const [list, at] = ['list', 'at'].map((name) => factory.createUniqueName(name));
  const { declarations, flags } = loop.initializer;
  const item = variable(declarations[0].name, valueOf(at, factory.createElementAccessExpression(list, at)));
  // A bare `in` would turn it into another kind of loop.
  const start = [
    variable(list, factory.createParenthesizedExpression(array)),
    variable(at, factory.createNumericLiteral(0)),
  ];
  return factory.createForStatement(
    factory.createVariableDeclarationList(start, NodeFlags.Let),
    factory.createLessThan(at, factory.createPropertyAccessExpression(list, 'length')),
    factory.createPostfixIncrement(at),
    factory.createBlock([statement([item], flags), loop.statement], true),
  );
}

/** `[a, , b]` becomes `{ 0: a, 2: b }`. */
function indexedPattern({ elements }) {
  const named = (element, index) =>
    ts.isOmittedExpression(element)
      ? []
      : factory.createBindingElement(
          undefined,
          factory.createNumericLiteral(index),
          element.name,
          element.initializer,
        );
  return factory.createObjectBindingPattern(elements.flatMap(named));
}

/** Whether each target has a value of its own, with no gap, rest or default on either side. */
function pairsUp(targets, values) {
  const isPlain = (element) =>
    !ts.isOmittedExpression(element) && !isRest(element) && !isAssignment(element) && !element.initializer;
  return (
    values !== undefined &&
    ts.isArrayLiteralExpression(values) &&
    targets.elements.length === values.elements.length &&
    [...targets.elements, ...values.elements].every(isPlain)
  );
}

/** `const [a, b] = [c, d]` becomes `const a = c, b = d`. */
function withoutLiterals(original, visited) {
  const split = (declaration, index) => {
    const { name, initializer } = original.declarations[index];
    if (!ts.isArrayBindingPattern(name) || !pairsUp(name, initializer)) return declaration;
    const values = declaration.initializer.elements;
    return declaration.name.elements.map((element, at) => variable(element.name, values[at]));
  };
  return factory.updateVariableDeclarationList(visited, visited.declarations.flatMap(split));
}

function assignsPairwise(node) {
  return isAssignment(node) && ts.isArrayLiteralExpression(node.left) && pairsUp(node.left, node.right);
}

/** `[a, b] = [b, a]` becomes `{ const first = b, second = a; a = first; b = second; }`. */
function assignments({ left, right }) {
  const held = right.elements.map((value) => variable(factory.createUniqueName('value'), value));
  const assign = (target, at) =>
    factory.createExpressionStatement(factory.createAssignment(target, held[at].name));
  return factory.createBlock([statement(held, NodeFlags.Const), ...left.elements.map(assign)]);
}
