// A lint rule: a `let` that an inner function assigns must have an initial value.
//
// The minifier of webpack 5.114 can take such an inner function for one that never runs. It then
// replaces the variable with `undefined`, so the user's app fails to load or goes wrong silently.
// It leaves a variable with an initial value alone, even if that value is `undefined`.

/** Whether a function other than the one that declares `variable` assigns to it. */
function isAssignedFromWithin(variable) {
  const home = variable.scope.variableScope;
  return variable.references.some((use) => use.isWrite() && use.from.variableScope !== home);
}

export const initialValues = {
  meta: { fixable: 'code' },
  create: ({ sourceCode, report }) => ({
    'VariableDeclaration[kind=let] > VariableDeclarator[init=null]'(node) {
      if (!sourceCode.getDeclaredVariables(node).some(isAssignedFromWithin)) return;
      report({
        node,
        message: "Give it an initial value, or webpack's minifier may drop its assignments.",
        fix: (fixer) => fixer.insertTextAfter(node, ' = undefined'),
      });
    },
  }),
};
