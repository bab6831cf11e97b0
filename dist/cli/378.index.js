"use strict";
exports.id = 378;
exports.ids = [378];
exports.modules = {

/***/ 997:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  encodePath: () => (/* binding */ encodePath),
  toSarif: () => (/* binding */ toSarif)
});

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/json.js
var json = __webpack_require__(9368);
// EXTERNAL MODULE: ./build/policy/policy.js
var policy = __webpack_require__(8301);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
;// CONCATENATED MODULE: ./build/report/fingerprints.js


function digest(text) {
    return (0,external_node_crypto_.createHash)('sha256').update(text).digest('hex').slice(0, 16);
}
/** The same for a finding wherever its line moves. */
function identityOf({ rule, file, message }) {
    return digest(`${rule}\n${file}\n${message}`);
}
/** A name for each finding. Those that read the same are numbered in order. */
function fingerprints(findings) {
    return new Map([...(0,collections/* groupBy */.$z)(findings, identityOf)].flatMap(([identity, same]) => same.map((finding, index) => [finding, `${identity}:${index + 1}`])));
}

// EXTERNAL MODULE: ./build/rules/index.js + 35 modules
var build_rules = __webpack_require__(1383);
// EXTERNAL MODULE: ./build/version.js
var version = __webpack_require__(8508);
;// CONCATENATED MODULE: ./build/present/sarif.js






const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
/** The findings as SARIF 2.1.0, for code scanning. */
function toSarif({ findings }) {
    const ofPolicies = (0,collections/* uniqueBy */.pD)(findings.filter(({ rule }) => (0,policy/* isPolicyRule */.Be)(rule)), ({ rule }) => rule).map(({ rule, severity }) => ({
        id: rule,
        severity,
        summary: `The rule \`${rule}\` is broken.`,
        reason: "It is one of this repository's own, under `policies` in its settings.",
    }));
    const rules = [...build_rules/* RULES */.y0, ...ofPolicies].map(({ id, severity, summary, reason }) => ({
        id,
        shortDescription: literally(summary),
        fullDescription: literally(reason),
        help: literally(`${summary} ${reason}`),
        defaultConfiguration: { level: LEVELS[severity] },
    }));
    const prints = fingerprints(findings);
    const results = findings.map((finding) => ({
        ruleId: finding.rule,
        ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
        level: LEVELS[finding.severity],
        message: literally(finding.message),
        locations: [locationOf(finding)],
        relatedLocations: finding.related && [{ id: 1, ...locationOf(finding.related) }],
        partialFingerprints: { 'scopediff/v1': prints.get(finding) },
        baselineState: finding.new === undefined ? undefined : finding.new ? 'new' : 'unchanged',
        fixes: fixesOf(finding),
    }));
    const run = {
        tool: { driver: { name: 'scopediff', version: version/* VERSION */.x, rules } },
        columnKind: 'utf16CodeUnits',
        results,
    };
    return `${(0,json/* stringify */.As)({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, '')}\n`;
}
/** SARIF reads `[text](target)` in a message as a link, and a single brace as the start of a placeholder. */
function literally(text) {
    return { text: text.replaceAll('](', '] (').replace(/[{}]/g, '$&$&') };
}
function encodePath(path) {
    const encode = (step) => encodeURIComponent(Buffer.from(step).toString()).replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'));
    return path.split('/').map(encode).join('/');
}
function locationOf({ file, line, column }) {
    return {
        physicalLocation: { artifactLocation: { uri: encodePath(file) }, region: { startLine: line, startColumn: column } },
    };
}
function fixesOf({ file, fix }) {
    if (!fix)
        return undefined;
    const deletedRegion = { startLine: fix.line, startColumn: fix.column, endLine: fix.line, endColumn: fix.endColumn };
    const replacements = [{ deletedRegion, insertedContent: { text: fix.text } }];
    return [{ artifactChanges: [{ artifactLocation: { uri: encodePath(file) }, replacements }] }];
}


/***/ })

};
;