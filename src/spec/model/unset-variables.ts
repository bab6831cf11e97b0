import { code } from '../../util/words.js';
import { getScalarText, type Node, walkNodes } from '../../yaml/nodes.js';
import { type Diagnostic, findInSpan, getSpanText, toPlace } from '../../yaml/places.js';
import { isSecretName } from '../secrets/names.js';
import type { ParsedEnvFile } from './env-file.js';
import type { SpecDocument } from './model.js';

const REFERENCE = /(?<!\$)\$\{([A-Za-z_]\w{0,200})(?::-)?\}/g;
const PLATFORM_ROOT = /^(var|sys|secret|func)$/;

/** Reports each `${NAME}` that no env file sets. Compose interpolates the whole spec, including hook scripts. */
export function findUnsetVariables(document: SpecDocument, envFiles: ParsedEnvFile[]): Diagnostic[] {
  const { root, resolved = root, environments } = document;
  const defined = new Set(envFiles.flatMap(({ lines }) => lines).map(({ name }) => name));
  const problems: Diagnostic[] = [];
  const check = (node: Node, key = '', isSecret = false): void => {
    // Only in the spec itself is `$NAME` literal.
    const isInSpec = node.source === root?.source;
    const pattern = isInSpec ? /\$\{(\w{1,200})\}/g : REFERENCE;
    for (const [, name = ''] of getScalarText(node)?.matchAll(pattern) ?? []) {
      if (defined.has(name) || name.startsWith('OMCTL_')) continue;
      const [braced, bare] = [`\${${name}}`, `$${name}`];
      const written = isInSpec || getSpanText(node).includes(braced) ? braced : bare;
      const span = findInSpan(node, written);
      if (!isInSpec && !span) continue;
      defined.add(name);
      const literal = code(isInSpec ? bare : `$${bare}`);
      const report = (message: string, severity?: 'warning'): unknown =>
        problems.push({ rule: 'unset-variable', severity, message, at: toPlace(span ?? node) });
      if (written === bare && PLATFORM_ROOT.test(name))
        report(`In this file Compose replaces ${code(bare)} before the platform sees it. Write ${literal}.`, 'warning');
      else if (key === 'commandTemplate')
        report(
          `Since the spec has \`env_file\`, Compose replaces ${code(written)} before this script runs. Write ${literal} for a shell variable.`,
          'warning',
        );
      else if (written === bare && (isSecret || isSecretName(key) || /[a-z]/.test(name)))
        // The name is not quoted, since it may be a part of a password.
        report('Compose reads a `$` in this value as a variable that no env file sets. Write `$$` for a literal `$`.');
      else report(`No env file sets ${code(written)}, so it is empty unless the build's environment sets it.`);
    }
  };
  walkNodes(resolved, (node, keys) => check(node, keys.at(-1)));
  const variables = [...(environments?.values() ?? [])].flatMap((environment) => environment.variables);
  for (const { name, value, isSecret } of variables.filter(({ template }) => template?.includes('${')))
    check(value, name, isSecret);
  return problems;
}
