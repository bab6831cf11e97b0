import ts from 'typescript';

/**
 * Makes V8 compile a bundle's wrapper and modules in its first pass, as it does for a `function` in parentheses.
 * webpack writes arrows, which V8 scans once for each level of nesting, and which Node's compile cache leaves out.
 */
export function withEagerModules(code) {
  const source = ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, true);
  const isModule = ({ parent }) => ts.isPropertyAssignment(parent) && ts.isNumericLiteral(parent.name);
  const isCalledAtOnce = ({ parent }) => ts.isParenthesizedExpression(parent) && ts.isCallExpression(parent.parent);
  const rewrite = (node) => {
    if (ts.isFunctionLike(node)) {
      if (!ts.isArrowFunction(node) || !ts.isBlock(node.body) || !(isModule(node) || isCalledAtOnce(node)))
        return node.getFullText();
      const parameters = node.parameters.map((parameter) => parameter.getText()).join();
      return `(function(${parameters})${isModule(node) ? node.body.getText() : rewrite(node.body)})`;
    }
    let [text, written] = ['', node.pos];
    node.forEachChild((child) => {
      text += code.slice(written, child.pos) + rewrite(child);
      written = child.end;
    });
    return text + code.slice(written, node.end);
  };
  return rewrite(source);
}
