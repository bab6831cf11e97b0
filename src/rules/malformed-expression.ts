import { findService } from '../spec/model/build.js';
import { isRewrittenByCompose } from '../spec/model/compose-files.js';
import { getFirstPathKey, hasPlaceholder, parseExpression, parseInterpolation } from '../spec/model/expressions.js';
import type { Spec } from '../spec/model/model.js';
import { isSystemRoot } from '../spec/model/system-values.js';
import { isSecretAtPath } from '../spec/secrets/names.js';
import { code, didYouMean } from '../util/words.js';
import { type Problem, toPlace } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { type EvaluatedText, findEvaluatedTexts, isInChartValues, locateText } from './shared/expressions.js';

const ROOTS = ['var', 'sys', 'secret'];

export const malformedExpression: Rule = {
  id: 'malformed-expression',
  severity: 'warning',
  summary: 'Something looks like an expression, but the platform will leave it as text.',
  reason:
    'Inside other text an expression needs its braces. In the `host` of an endpoint it is an error, since creating an instance then hangs.',
  *check(spec) {
    for (const evaluated of findEvaluatedTexts(spec)) {
      // The message would quote a part of a secret that only looks like an expression.
      const isConfidential =
        evaluated.layer?.remote?.confidential ||
        (isSecretAtPath(evaluated.keys, evaluated.text) && !evaluated.text.startsWith('{{'));
      const problem = isConfidential
        ? undefined
        : (checkSpelling(evaluated, spec) ?? checkSyntax(evaluated) ?? checkDelimiters(evaluated));
      if (problem) yield problem;
    }
    yield* checkCliVariables(spec);
  },
};

/** Finds an expression in braces that lacks its `$`, has a blank in it, or says `outputs` for `out`. */
function checkSpelling(evaluated: EvaluatedText, spec: Spec): Problem | undefined {
  const pattern = /(?:^|\{\{ {0,8})((\$?)([\w-]{1,80})\.( ?)([\w.-]{1,200}))(?= {0,8}\}\}|$)/g;
  for (const [all, snippet = '', dollar, root = '', blank, path = ''] of evaluated.text.matchAll(pattern)) {
    const output = dollar && findService(spec.services, root) && /^outputs?\./.test(path);
    const isTypo = all.startsWith('{{') && ROOTS.includes(root) && (!dollar || blank);
    const corrected = `$${root}.${output ? path.replace(/^outputs?/, 'out') : path}`;
    if (output || isTypo)
      return {
        message: `${code(snippet)} is not an expression.${didYouMean(corrected)}`,
        ...locateText(evaluated, snippet, corrected),
      };
  }
  return undefined;
}

/** Finds text that starts as an expression but does not parse: an unclosed call, or a Helm-style pipe. */
function checkSyntax(evaluated: EvaluatedText): Problem | undefined {
  const { text } = evaluated;
  const braced = [...text.matchAll(/\{\{([^{}]*)\}\}/g)].map(([, inner = '']) => inner.trim());
  for (const inner of text.startsWith('$func.') ? [text] : braced) {
    const [snippet, root] = /^\$(func|var|sys|secret)\.[\w.]{1,200}/.exec(inner) ?? [];
    if (!snippet || parseExpression(inner) || hasPlaceholder(inner.slice(snippet.length))) continue;
    if (root === 'func') {
      const message = `This call of ${code(snippet)} is not whole. Write ${code(`${snippet}(…)`)}, and close each bracket and quote.`;
      return { message, ...locateText(evaluated, snippet) };
    }
    if (/^ *\|/.test(inner.slice(snippet.length)))
      return {
        message: `The platform has no pipes, so ${code(snippet)} may stay as text. Use a \`$func\`, or apply the pipe in the chart.`,
        ...locateText(evaluated, snippet),
      };
  }
  return undefined;
}

/** The vendor's CLI fills in `${OMCTL_NAME}`, and no other form that a shell would. */
function* checkCliVariables(spec: Spec): Iterable<Problem> {
  const { root } = spec;
  const text = root?.source.text ?? '';
  // With `env_file`, Compose fills in the other forms.
  if (!root || !text.includes('OMCTL_') || isRewrittenByCompose(spec)) return;
  for (const { 0: snippet, 1: name, index } of text.matchAll(/\$\{(OMCTL_\w{1,200}):?[-=?+]/g)) {
    if (/(^|\s)#/.test(text.slice(text.lastIndexOf('\n', index) + 1, index).slice(-500))) continue;
    const message = `${code(`${snippet}…}`)} stays as text, since the vendor's CLI knows no defaults. Write ${code(`\${${name}}`)}.`;
    yield { message, at: toPlace({ source: root.source, start: index }) };
  }
}

/** Finds a reference with missing, unclosed or Terraform-style braces, or with a misspelt root. */
function checkDelimiters(evaluated: EvaluatedText): Problem | undefined {
  const { text, service, keys } = evaluated;
  const isHost = keys[0] === 'endpointconfiguration' && keys.at(-1) === 'host';
  const reportUnbraced = (snippet: string): Problem => ({
    severity: isHost ? 'error' : undefined,
    message: `${code(snippet)} is inside other text, so it is not replaced. Write ${code(`{{ ${snippet} }}`)} and quote the value.`,
    ...locateText(evaluated, snippet),
  });

  const whole = parseExpression(text);
  if (whole) {
    const [, snippet, key] = /^(\$var\.(\w+)|\$sys\.id)[-.]/.exec(text) ?? [];
    const parameter = key === undefined ? undefined : service.parameters.get(key);
    const isPrefix =
      key === undefined || (parameter && parameter.type !== 'json' && !service.parameters.has(text.slice(5)));
    return snippet && isPrefix ? reportUnbraced(snippet) : undefined;
  }

  const segments = parseInterpolation(text)?.segments ?? [text];
  for (const rest of segments.filter((segment) => typeof segment === 'string')) {
    for (const match of rest.matchAll(/(\{\{? {0,8})?\$(\{?)([A-Za-z]{2,8})\.([A-Za-z_][\w.]{0,200})/g)) {
      const [, opening = '', brace, root = '', path = ''] = match;
      const snippet = `$${brace}${root}.${path.replace(/\.+$/, '')}`;
      const isPlatformRoot = ROOTS.includes(root);
      // A shell has `$var.conf` too, and log4j has `${sys.logdir}`.
      const exists =
        root === 'secret' ||
        (root === 'var' ? service.parameters.has(getFirstPathKey(path)) : isSystemRoot(getFirstPathKey(path)));
      const after = rest.slice(match.index + match[0].length, match.index + match[0].length + 500);
      if (brace) {
        if (isPlatformRoot && (exists || root === 'var') && isInChartValues(evaluated)) {
          return {
            message: `${code(`${snippet}}`)} is Terraform's syntax. Write ${code(`{{ $${root}.${path} }}`)}.`,
            ...locateText(evaluated, snippet),
          };
        }
      } else if (!isPlatformRoot) {
        const intended = ROOTS.find((name) => root.toLowerCase() === name || root === `${name}s`);
        const standsAlone = opening.startsWith('{{') ? /^ *\}\}/.test(after) && !text.includes(':=') : text === snippet;
        if (intended && standsAlone) {
          const corrected = `$${intended}.${path}`;
          return {
            message: `${code(snippet)} is not an expression.${didYouMean(corrected)}`,
            ...locateText(evaluated, snippet, corrected),
          };
        }
      } else if (opening.startsWith('{{')) {
        if (!/^[^{]*\}\}/.test(after))
          return {
            message: `The braces before ${code(snippet)} are never closed. Add \`}}\`.`,
            ...locateText(evaluated, snippet),
          };
      } else if (
        !/\{\{[^}]*$/.test(rest.slice(Math.max(0, match.index - 200), match.index)) &&
        exists &&
        rest[match.index - 1] !== '$' &&
        requiresBraces(evaluated)
      ) {
        return reportUnbraced(snippet);
      }
    }
  }
  return undefined;
}

/**
 * Workflows and an operator's conditions have their own syntax, which allows references without braces. Such a
 * reference has also been seen to work in an image's name.
 */
function requiresBraces({ keys, layer }: EvaluatedText): boolean {
  return (
    layer !== undefined ||
    !(/workflows$|^image$/.test(keys[0] ?? '') || /^(readinessconditions|outputparameters)$/.test(keys[1] ?? ''))
  );
}
