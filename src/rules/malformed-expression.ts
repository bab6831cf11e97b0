import { findService } from '../spec/model/build.js';
import { isRewrittenByCompose } from '../spec/model/compose-files.js';
import { firstStep, hasPlaceholder, parseExpression, parseInterpolation } from '../spec/model/expressions.js';
import type { Spec } from '../spec/model/model.js';
import { isSystemRoot } from '../spec/model/system-values.js';
import { isSecretAt } from '../spec/secrets/names.js';
import { code, didYouMean } from '../util/words.js';
import { type Problem, placeOf } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { type EvaluatedText, evaluatedTexts, isInChartValues, pointAt } from './shared/expressions.js';

const ROOTS = ['var', 'sys', 'secret'];

export const malformedExpression: Rule = {
  id: 'malformed-expression',
  severity: 'warning',
  summary: 'Something looks like an expression, but the platform will leave it as text.',
  reason:
    'Inside other text an expression needs its braces. In the `host` of an endpoint it is an error, since creating an instance then hangs.',
  *check(spec) {
    for (const site of evaluatedTexts(spec)) {
      // The message would quote a part of a secret that only looks like an expression.
      const isPrivate =
        site.layer?.remote?.confidential || (isSecretAt(site.keys, site.text) && !site.text.startsWith('{{'));
      const problem = isPrivate ? undefined : (misspelling(site, spec) ?? unparsable(site) ?? malformation(site));
      if (problem) yield problem;
    }
    yield* unfilledPlaceholders(spec);
  },
};

/** An expression in braces that lacks its `$`, has a blank in it, or says `outputs` for `out`. */
function misspelling(site: EvaluatedText, spec: Spec): Problem | undefined {
  const pattern = /(?:^|\{\{ {0,8})((\$?)([\w-]{1,80})\.( ?)([\w.-]{1,200}))(?= {0,8}\}\}|$)/g;
  for (const [all, words = '', dollar, root = '', blank, path = ''] of site.text.matchAll(pattern)) {
    const output = dollar && findService(spec.services, root) && /^outputs?\./.test(path);
    const slip = all.startsWith('{{') && ROOTS.includes(root) && (!dollar || blank);
    const mended = `$${root}.${output ? path.replace(/^outputs?/, 'out') : path}`;
    if (output || slip)
      return { message: `${code(words)} is not an expression.${didYouMean(mended)}`, ...pointAt(site, words, mended) };
  }
  return undefined;
}

/** What starts as an expression and then breaks off: a call that is never closed, or a pipe as in Helm. */
function unparsable(site: EvaluatedText): Problem | undefined {
  const { text } = site;
  const braced = [...text.matchAll(/\{\{([^{}]*)\}\}/g)].map(([, inner = '']) => inner.trim());
  for (const inner of text.startsWith('$func.') ? [text] : braced) {
    const [words, root] = /^\$(func|var|sys|secret)\.[\w.]{1,200}/.exec(inner) ?? [];
    if (!words || parseExpression(inner) || hasPlaceholder(inner.slice(words.length))) continue;
    if (root === 'func') {
      const message = `This call of ${code(words)} is not whole. Write ${code(`${words}(…)`)}, and close each bracket and quote.`;
      return { message, ...pointAt(site, words) };
    }
    if (/^ *\|/.test(inner.slice(words.length)))
      return {
        message: `The platform has no pipes, so ${code(words)} may stay as text. Use a \`$func\`, or apply the pipe in the chart.`,
        ...pointAt(site, words),
      };
  }
  return undefined;
}

/** The vendor's CLI fills in `${OMCTL_NAME}`, and no other form that a shell would. */
function* unfilledPlaceholders(spec: Spec): Iterable<Problem> {
  const { root } = spec;
  const text = root?.source.text ?? '';
  // With `env_file`, Compose fills in the other forms.
  if (!root || !text.includes('OMCTL_') || isRewrittenByCompose(spec)) return;
  for (const { 0: words, 1: name, index } of text.matchAll(/\$\{(OMCTL_\w{1,200}):?[-=?+]/g)) {
    if (/(^|\s)#/.test(text.slice(text.lastIndexOf('\n', index) + 1, index).slice(-500))) continue;
    const message = `${code(`${words}…}`)} stays as text, since the vendor's CLI knows no defaults. Write ${code(`\${${name}}`)}.`;
    yield { message, at: placeOf({ source: root.source, start: index }) };
  }
}

function malformation(site: EvaluatedText): Problem | undefined {
  const { text, service, keys } = site;
  const isHost = keys[0] === 'endpointconfiguration' && keys.at(-1) === 'host';
  const bare = (words: string): Problem => ({
    severity: isHost ? 'error' : undefined,
    message: `${code(words)} is inside other text, so it is not replaced. Write ${code(`{{ ${words} }}`)} and quote the value.`,
    ...pointAt(site, words),
  });

  const whole = parseExpression(text);
  if (whole) {
    const [, words, key] = /^(\$var\.(\w+)|\$sys\.id)[-.]/.exec(text) ?? [];
    const parameter = key === undefined ? undefined : service.parameters.get(key);
    const isPrefix =
      key === undefined || (parameter && parameter.type !== 'json' && !service.parameters.has(text.slice(5)));
    return words && isPrefix ? bare(words) : undefined;
  }

  const segments = parseInterpolation(text)?.segments ?? [text];
  for (const rest of segments.filter((segment) => typeof segment === 'string')) {
    for (const match of rest.matchAll(/(\{\{? {0,8})?\$(\{?)([A-Za-z]{2,8})\.([A-Za-z_][\w.]{0,200})/g)) {
      const [, opening = '', brace, root = '', path = ''] = match;
      const words = `$${brace}${root}.${path.replace(/\.+$/, '')}`;
      const isOurs = ROOTS.includes(root);
      // A shell has `$var.conf` too, and log4j has `${sys.logdir}`.
      const exists =
        root === 'secret' || (root === 'var' ? service.parameters.has(firstStep(path)) : isSystemRoot(firstStep(path)));
      const after = rest.slice(match.index + match[0].length, match.index + match[0].length + 500);
      if (brace) {
        if (isOurs && (exists || root === 'var') && isInChartValues(site)) {
          return {
            message: `${code(`${words}}`)} is Terraform's syntax. Write ${code(`{{ $${root}.${path} }}`)}.`,
            ...pointAt(site, words),
          };
        }
      } else if (!isOurs) {
        const intended = ROOTS.find((name) => root.toLowerCase() === name || root === `${name}s`);
        const standsAlone = opening.startsWith('{{') ? /^ *\}\}/.test(after) && !text.includes(':=') : text === words;
        if (intended && standsAlone) {
          const mended = `$${intended}.${path}`;
          return {
            message: `${code(words)} is not an expression.${didYouMean(mended)}`,
            ...pointAt(site, words, mended),
          };
        }
      } else if (opening.startsWith('{{')) {
        if (!/^[^{]*\}\}/.test(after))
          return { message: `The braces before ${code(words)} are never closed. Add \`}}\`.`, ...pointAt(site, words) };
      } else if (
        !/\{\{[^}]*$/.test(rest.slice(Math.max(0, match.index - 200), match.index)) &&
        exists &&
        rest[match.index - 1] !== '$' &&
        mayHoldBare(site)
      ) {
        return bare(words);
      }
    }
  }
  return undefined;
}

/** Conditions of operators and workflows are little languages of their own, in which bare references are at home. One in an image's name has been seen to work. */
function mayHoldBare({ keys, layer }: EvaluatedText): boolean {
  return (
    layer !== undefined ||
    !(/workflows$|^image$/.test(keys[0] ?? '') || /^(readinessconditions|outputparameters)$/.test(keys[1] ?? ''))
  );
}
