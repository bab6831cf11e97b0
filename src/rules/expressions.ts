import { isSecretAt } from '../secrets/names.js';
import { findService } from '../spec/build.js';
import { firstStep, parseExpression, parseInterpolation, spell } from '../spec/expressions.js';
import type { Spec } from '../spec/model.js';
import { code, codeList, didYouMean, ifObvious, nearest } from '../words.js';
import type { Problem } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { type EvaluatedText, evaluatedTexts, isInChartValues, pointAt, pointAtUse, usesOf } from './uses.js';

/** The top level is documented. The leaves are only those that have been seen, so others may exist. */
const SYSTEM_VALUES: Record<string, string> = {
  deploymentCell: `cloudProviderName region aws gcp azure cloudProviderNetworkID cidrRange publicSubnetIDs privateSubnetIDs
    kubernetesClusterID oidcIssuerID environmentType isImported customerDeploymentCell securityGroupID`,
  deployment: `cloudProvider cloudProviderAccountID resourceID serviceID planID planVersion resourceAlias environmentID
    resourceKubernetesNamespace kubernetesServiceAccountName imagePullSecretName tlsServerCertificateSecretName
    terraformPrivateModuleGitAccessTokens iamWorkloadRoleARN`,
  compute: 'node nodes numNodes',
  network: `node nodes externalClusterEndpoint internalClusterEndpoint externalClusterServerlessEndpoint
    internalClusterServerlessEndpoint availabilityZones`,
  storage: 'volumes numVolumes',
  tenant: 'userID orgId orgID orgName email name',
  backup: '',
  id: '',
  deterministicSeedValue: '',
};
const WORKFLOW_VALUES = ['namespace', 'instanceId', 'sourceInstanceId', 'targetInstanceId', 'snapshot', 'restore'];
const MOVED_VALUES = new Map(['cloudProviderName', 'region'].map((leaf) => [leaf, `deploymentCell.${leaf}`]));
const FUNCTIONS =
  'random randomminmax uuidv4 sha256 base64encode base64decode tolower toupper add sub mult div mod min max'.split(' ');
const ROOTS = ['var', 'sys', 'secret'];

export const unknownSystemValue: Rule = {
  id: 'unknown-system-value',
  severity: 'warning',
  summary: 'A `$sys` path or a `$func` name is not one that is known.',
  reason:
    'A wrong path renders empty or stays as text. The full list is not published, so a name that is not close to a known one is only a notice.',
  example: {
    in: 'values',
    diff: '-region: $sys.deploymentcell.region\n+region: $sys.deploymentCell.region',
  },
  *check(spec) {
    for (const use of usesOf(spec)) {
      const { expression } = use;
      if (expression.kind === 'call') {
        if (FUNCTIONS.includes(expression.name.toLowerCase())) continue;
        const intended = nearest(expression.name, FUNCTIONS);
        const message = `${code(`$func.${expression.name}`)} is not a function that scopediff knows.${didYouMean(intended && `$func.${intended}`)}`;
        yield { severity: 'notice', message, ...pointAtUse(use) };
      } else if (expression.root === 'sys') {
        const { known, intended, firm } = lookUp(expression.path);
        if (known) continue;
        const roots = firm && !intended ? ` It starts with one of ${codeList(Object.keys(SYSTEM_VALUES), 'or')}.` : '';
        const mended = intended && `$sys.${intended}`;
        const message = `${code(spell(expression))} is not a known system value.${didYouMean(mended)}${roots}`;
        yield { severity: firm || intended ? undefined : 'notice', message, ...pointAtUse(use, mended) };
      }
    }
  },
};

function lookUp(path: string): { known: boolean; intended?: string; firm?: boolean } {
  const root = firstStep(path);
  const rest = path.slice(root.length);
  if (WORKFLOW_VALUES.includes(root)) return { known: true };
  // `$sys.id-suffix` is a known value inside other text, which has its own rule.
  if (root.startsWith('id-')) return { known: true };
  if (!Object.hasOwn(SYSTEM_VALUES, root)) {
    const close = nearest(root, Object.keys(SYSTEM_VALUES));
    return { known: false, firm: true, intended: MOVED_VALUES.get(path) ?? (close && close + rest) };
  }
  const leaves = (SYSTEM_VALUES[root] as string).split(/\s+/).filter(Boolean);
  const leaf = firstStep(rest.slice(1));
  if (leaves.length === 0 || leaf === '' || leaves.includes(leaf)) return { known: true };
  const close = ifObvious(leaf, nearest(leaf, leaves)) ?? (leaf === 'cloudProvider' ? 'cloudProviderName' : undefined);
  return {
    known: false,
    intended: (close && `${root}.${close}${rest.slice(leaf.length + 1)}`) ?? MOVED_VALUES.get(leaf),
  };
}

export const malformedExpression: Rule = {
  id: 'malformed-expression',
  severity: 'warning',
  summary: 'Something looks like an expression, but the platform will leave it as text.',
  reason:
    'Inside other text an expression needs its braces. In the `host` of an endpoint it is an error, since creating an instance then hangs.',
  example: { in: 'values', diff: '-host: db.$sys.id\n+host: "db.{{ $sys.id }}"' },
  *check(spec) {
    for (const site of evaluatedTexts(spec)) {
      // The message would quote a part of a secret that only looks like an expression.
      const isPrivate =
        site.layer?.remote?.confidential || (isSecretAt(site.keys, site.text) && !site.text.startsWith('{{'));
      const problem = isPrivate ? undefined : (misspelling(site, spec) ?? malformation(site));
      if (problem) yield problem;
    }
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
        root === 'secret' ||
        (root === 'var' ? service.parameters.has(firstStep(path)) : Object.hasOwn(SYSTEM_VALUES, firstStep(path)));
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

/** Conditions of operators and workflows are little languages of their own, in which bare references are at home. */
function mayHoldBare({ keys, layer }: EvaluatedText): boolean {
  return (
    layer !== undefined ||
    !(/workflows$/.test(keys[0] ?? '') || /^(readinessconditions|outputparameters)$/.test(keys[1] ?? ''))
  );
}
