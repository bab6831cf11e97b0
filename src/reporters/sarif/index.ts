import { fingerprintFindings } from '../../core/report/fingerprints.js';
import type { Report } from '../../core/report/report.js';
import { RULES } from '../../core/rules.js';
import { isPolicyRule } from '../../modules/policy/policy.js';
import type { Finding } from '../../rules/rule.js';
import { uniqueBy } from '../../util/collections.js';
import { stringify } from '../../util/json.js';
import { VERSION } from '../../util/version.js';
import type { Place } from '../../yaml/places.js';
import type { Reporter } from '../reporter.js';

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };

export const reporter: Reporter = { format: toSarif };

/** Formats the findings as SARIF 2.1.0, for code scanning. */
export function toSarif({ findings }: Report): string {
  const policyRules = uniqueBy(
    findings.filter(({ rule }) => isPolicyRule(rule)),
    ({ rule }) => rule,
  ).map(({ rule, severity }) => ({
    id: rule,
    severity,
    summary: `The rule \`${rule}\` is broken.`,
    reason: "It is one of this repository's own, under `policies` in its settings.",
  }));
  const rules = [...RULES, ...policyRules].map(({ id, severity, summary, reason }) => ({
    id,
    shortDescription: toMessage(summary),
    fullDescription: toMessage(reason),
    help: toMessage(`${summary} ${reason}`),
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  const fingerprintByFinding = fingerprintFindings(findings);
  const results = findings.map((finding) => ({
    ruleId: finding.rule,
    ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
    level: LEVELS[finding.severity],
    message: toMessage(finding.message),
    locations: [toLocation(finding)],
    relatedLocations: finding.related && [{ id: 1, ...toLocation(finding.related) }],
    partialFingerprints: { 'scopediff/v1': fingerprintByFinding.get(finding) },
    baselineState: finding.new === undefined ? undefined : finding.new ? 'new' : 'unchanged',
    fixes: toFixes(finding),
  }));
  const run = {
    tool: { driver: { name: 'scopediff', version: VERSION, rules } },
    columnKind: 'utf16CodeUnits',
    results,
  };
  return `${stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, '')}\n`;
}

/** Escapes a message, in which SARIF would read `[text](target)` as a link and a single brace as a placeholder. */
function toMessage(text: string): { text: string } {
  return { text: text.replaceAll('](', '] (').replace(/[{}]/g, '$&$&') };
}

export function encodePath(path: string): string {
  const encode = (segment: string): string =>
    encodeURIComponent(Buffer.from(segment).toString()).replace(/[()]/g, (bracket) =>
      bracket === '(' ? '%28' : '%29',
    );
  return path.split('/').map(encode).join('/');
}

function toLocation({ file, line, column }: Place): object {
  return {
    physicalLocation: { artifactLocation: { uri: encodePath(file) }, region: { startLine: line, startColumn: column } },
  };
}

function toFixes({ file, fix }: Finding): object[] | undefined {
  if (!fix) return undefined;
  const deletedRegion = { startLine: fix.line, startColumn: fix.column, endLine: fix.line, endColumn: fix.endColumn };
  const replacements = [{ deletedRegion, insertedContent: { text: fix.text } }];
  return [{ artifactChanges: [{ artifactLocation: { uri: encodePath(file) }, replacements }] }];
}
