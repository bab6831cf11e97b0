"use strict";
exports.id = 575;
exports.ids = [575];
exports.modules = {

/***/ 2575:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  COMMENT_LIMIT: () => (/* binding */ COMMENT_LIMIT),
  toMarkdown: () => (/* binding */ toMarkdown)
});

// EXTERNAL MODULE: ./build/report/report.js
var report_report = __webpack_require__(7177);
// EXTERNAL MODULE: ./build/words.js
var words = __webpack_require__(9181);
// EXTERNAL MODULE: ./build/present/outline.js + 1 modules
var outline = __webpack_require__(4915);
// EXTERNAL MODULE: ./build/present/shared-findings.js
var shared_findings = __webpack_require__(8358);
// EXTERNAL MODULE: ./build/present/verdict.js + 1 modules
var verdict = __webpack_require__(3310);
// EXTERNAL MODULE: ./build/present/change-lines.js
var change_lines = __webpack_require__(3652);
// EXTERNAL MODULE: ./build/present/markdown/syntax.js
var syntax = __webpack_require__(9573);
;// CONCATENATED MODULE: ./build/present/markdown/card.js



const LONGEST_LINE = 240;
/** Diffs are shown open until this many lines are in sight. Later and longer ones are folded. */
const OPEN_LINES = 80;
function cardHead(card) {
    const title = card.heading((text) => `**${text}**`);
    const notes = card.callouts.map(({ alarming, text }) => (0,syntax/* prose */.CS)(`- ${alarming ? '\u26a0\ufe0f ' : ''}${text}`));
    return [title && (0,syntax/* prose */.CS)(`#### ${title}`), notes.join('\n'), card.table && (0,syntax/* markdownTable */.Qj)(card.table)]
        .filter(Boolean)
        .join('\n\n');
}
/** `room.lines` is shared between the cards of a report. */
function* cardBlocks({ diffs, fold }, room) {
    for (const { title, count, noun, notes, mayOpen, rows, remark, ...diff } of diffs) {
        if (remark) {
            yield { changes: count, noun, render: (bytes) => whole((0,syntax/* prose */.CS)(remark), bytes) };
            continue;
        }
        const lines = diff.lines();
        const height = (rows ?? lines).length;
        const open = fold !== undefined || (mayOpen && height <= room.lines);
        if (open && !fold)
            room.lines -= height + 2;
        const wrap = (body) => {
            const text = [body, notes.map((note) => (0,syntax/* prose */.CS)(`\u21b3 ${note}`)).join('<br>\n')].filter(Boolean).join('\n');
            if (open)
                return title ? `${(0,syntax/* prose */.CS)(`**${title}**`)}\n${rows ? '\n' : ''}${text}` : text;
            return (0,syntax/* folded */.TM)([title && `<b>${(0,syntax/* proseAsHtml */.pQ)(title)}</b>`, (0,words/* plural */.LS)(count, noun)].filter(Boolean).join(' \u00b7 '), text);
        };
        yield {
            changes: count,
            noun,
            render: (bytes) => (rows ? whole(wrap((0,syntax/* markdownTable */.Qj)(rows)), bytes) : fit(lines, wrap, bytes)),
        };
    }
}
function whole(text, bytes) {
    return Buffer.byteLength(text) <= bytes ? { text, complete: true } : undefined;
}
function fit(lines, wrap, bytes) {
    // No line is under four bytes, so more than this cannot fit.
    for (let count = Math.min(lines.length, Math.floor(bytes / 4)); count > 0; count = Math.floor(count * 0.8)) {
        const shown = (0,change_lines/* layOut */.v8)(lines.slice(0, count), LONGEST_LINE).map(({ text, note }) => text + note);
        const complete = count === lines.length;
        const text = wrap((0,syntax/* fenced */.OF)(complete ? shown : [...shown, ` \u2026 ${(0,words/* plural */.LS)(lines.length - count, 'more line')}`], 'diff'));
        if (Buffer.byteLength(text) <= bytes)
            return { text, complete };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/present/markdown/comment.js







/** GitHub takes 65,536 characters. The rest is room for the marker. */
const COMMENT_LIMIT = 65_000;
/** Room for headings, folds and the notice of what was left out. */
const RESERVE = 900;
const OPEN_FINDINGS = 12;
/**
 * The report as a comment. Space goes to the most important first, and only whole items are dropped or whole lines
 * cut, so the result is well-formed at any limit and its verdict always counts the full report.
 */
function toMarkdown(report, options = {}) {
    const { limit = COMMENT_LIMIT, links = {}, notes = [], footer, onlyNew = false } = options;
    const title = `### ${iconOf(report, options)} scopediff: ${(0,syntax/* prose */.CS)((0,verdict/* verdict */.W)(report, onlyNew))}`;
    const fullReport = options.fullReport ?? 'the output of `scopediff diff --format html`';
    const budget = new Budget(limit - RESERVE - Buffer.byteLength([title, footer, fullReport, ...notes].join('\n\n')));
    const omitted = [];
    const take = (items, share, noun, write) => {
        const taken = budget.take(items, share, write);
        if (taken.length < items.length)
            omitted.push((0,words/* plural */.LS)(items.length - taken.length, noun));
        return taken;
    };
    const list = (findings, share, noun) => take(findings, share, noun, (finding) => (0,syntax/* findingItem */.dY)(finding, links));
    const { errors, breaking, warnings, minor } = sortFindings((0,shared_findings/* findingsToShow */.T)(report), onlyNew);
    const cards = (0,outline/* outlineOf */.W)(report, (place, spec) => (0,syntax/* placeLink */.aE)(place, links, spec));
    const errorItems = list(errors, cards.length + breaking.length > 0 ? 0.6 : 0.9, 'error');
    const breakingItems = list(breaking, 0.4, 'breaking change');
    const heads = take(cards, 0.5, (0,report_report/* hasFieldChanges */.Sx)(report) ? 'section' : 'resource', cardHead);
    const suppressionItems = take(report.suppressions ?? [], 0.2, 'suppression', (one) => (0,syntax/* prose */.CS)(`- \ud83d\udd07 ${(0,syntax/* placeLink */.aE)(one, links)} adds a suppression of ${(0,words/* code */.aY)(one.rule)}.`));
    const warningItems = list(warnings, heads.length > 0 ? 0.3 : 0.9, 'warning');
    const room = { lines: OPEN_LINES };
    const unshown = { value: 0, field: 0, object: 0 };
    for (const { noun, count } of cards.flatMap(({ diffs }) => diffs))
        unshown[noun] += count;
    const bodies = heads.map((head, index) => {
        const card = cards[index];
        // Each card may use half of what is left, so that one huge diff does not crowd out the others.
        let allowance = budget.left * (index === heads.length - 1 ? 1 : 0.5);
        const { fold } = card;
        if (fold)
            allowance -= budget.spend((0,syntax/* folded */.TM)(fold, ''));
        const parts = [];
        for (const block of cardBlocks(card, room)) {
            const rendered = block.render(allowance - 2);
            if (!rendered)
                break;
            allowance -= budget.spend(rendered.text);
            parts.push(rendered.text);
            if (!rendered.complete)
                break;
            unshown[block.noun] -= block.changes;
        }
        return [head, ...(fold && parts.length > 0 ? [(0,syntax/* folded */.TM)(fold, parts.join('\n\n'))] : parts)]
            .filter(Boolean)
            .join('\n\n');
    });
    for (const [noun, count] of Object.entries(unshown))
        if (count > 0)
            omitted.push(`some or all of the lines of ${(0,words/* plural */.LS)(count, `changed ${noun}`)}`);
    const minorItems = list(minor, 1, 'older or minor finding');
    return `${[
        title,
        breakingItems.length > 0 && `**Breaking changes**\n${openThenFolded(breakingItems, 'more breaking change')}`,
        breakingItems.length > 0 && errorItems.length + warningItems.length > 0 && '**Findings**',
        openThenFolded(errorItems.concat(warningItems), 'more finding', Math.min(Math.max(errorItems.length, OPEN_FINDINGS), 3 * OPEN_FINDINGS)),
        suppressionItems.length > 0 && `**Suppressions**\n${openThenFolded(suppressionItems, 'more suppression')}`,
        ...notes,
        omitted.length > 0 &&
            `> [!NOTE]\n> Left out to fit GitHub's size limit: ${(0,words/* listOf */.c3)(omitted)}. The rest is in ${fullReport}.`,
        ...bodies,
        minorItems.length > 0 && (0,syntax/* folded */.TM)(minorSummary(minor), minorItems.join('\n')),
        footer && `<sub>${footer}</sub>`,
    ]
        .filter(Boolean)
        .join('\n\n')}\n`;
}
class Budget {
    left;
    constructor(left) {
        this.left = left;
    }
    spend(text) {
        const bytes = Buffer.byteLength(text) + 2;
        this.left -= bytes;
        return bytes;
    }
    /** As many items from the start as fit in a share of what is left. */
    take(items, share, write) {
        const floor = this.left * (1 - share);
        const taken = [];
        for (const item of items) {
            const text = write(item);
            if (this.left - Buffer.byteLength(text) - 2 < Math.max(floor, 0))
                break;
            this.spend(text);
            taken.push(text);
        }
        return taken;
    }
}
function sortFindings(findings, onlyNew) {
    const sorted = {
        errors: [],
        breaking: [],
        warnings: [],
        minor: [],
    };
    const kindOf = ({ breaking, severity, new: isNew }) => {
        if (breaking)
            return 'breaking';
        if (severity === 'error' && (isNew !== false || !onlyNew))
            return 'errors';
        return severity === 'warning' && isNew !== false ? 'warnings' : 'minor';
    };
    const rank = ({ severity, new: isNew }) => ['error', 'warning', 'notice'].indexOf(severity) * 2 + Number(isNew === false);
    for (const finding of findings.toSorted((a, b) => rank(a) - rank(b)))
        sorted[kindOf(finding)].push(finding);
    return sorted;
}
function openThenFolded(items, noun, open = OPEN_FINDINGS) {
    if (items.length <= open + 2)
        return items.join('\n');
    return `${items.slice(0, open).join('\n')}\n\n${(0,syntax/* folded */.TM)((0,words/* plural */.LS)(items.length - open, noun), items.slice(open).join('\n'))}`;
}
function minorSummary(findings) {
    const nouns = { error: 'older error', warning: 'older warning', notice: 'notice' };
    const counts = Object.entries(nouns).map(([severity, noun]) => [findings.filter((finding) => finding.severity === severity).length, noun]);
    return (0,words/* listOf */.c3)(counts.filter(([count]) => count > 0).map(([count, noun]) => (0,words/* plural */.LS)(count, noun)));
}
function iconOf(report, { failed, onlyNew = false }) {
    const findings = (0,report_report/* counted */.hS)(report.findings, { onlyNew });
    if (failed || findings.some(({ severity }) => severity === 'error'))
        return syntax/* ICONS */.Ze.error;
    return (0,verdict/* isWorrying */.I)(report, onlyNew) ? syntax/* ICONS */.Ze.warning : '\u2705';
}


/***/ }),

/***/ 9573:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   Qj: () => (/* binding */ markdownTable),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   Ze: () => (/* binding */ ICONS),
/* harmony export */   aE: () => (/* binding */ placeLink),
/* harmony export */   dY: () => (/* binding */ findingItem),
/* harmony export */   pQ: () => (/* binding */ proseAsHtml)
/* harmony export */ });
/* unused harmony export ruleTag */
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9519);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9181);
/* harmony import */ var _change_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3652);
/* harmony import */ var _shared_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8358);




const ICONS = { error: '\u274c', warning: '\u26a0\ufe0f', notice: '\u2139\ufe0f' };
/** Text in which all that came from a spec is already between backticks, where GitHub leaves it alone. */
function prose(text) {
    return withoutMarker((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(text));
}
/** The same, for inside a `<summary>`, where Markdown is not read. */
function proseAsHtml(text) {
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeHtml */ .ZD)((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(text)).replace(/`([^`]*)`/g, '<code>$1</code>');
}
function markdownTable([head = [], ...rows]) {
    return [head, head.map(() => '---'), ...rows].map(tableRow).join('\n');
}
function tableRow(cells) {
    return `| ${cells.map((cell) => prose(cell).replaceAll('|', '\\|')).join(' | ')} |`;
}
/** A code block that nothing in it can close. */
function fenced(lines, language) {
    const body = withoutMarker(lines.join('\n'));
    const longest = [...body.matchAll(/`+/g)].reduce((most, [run]) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return `${fence}${language}\n${body}\n${fence}`;
}
function folded(summaryHtml, body) {
    return `<details><summary>${summaryHtml}</summary>\n\n${body}\n\n</details>`;
}
function placeLink(place, links, spec = '') {
    const label = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_change_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .originPlace */ .mT)(place, spec));
    const url = 'repository' in place ? undefined : links.place?.(place);
    return url && url.length < 1000 ? `[${label}](${url})` : label;
}
function ruleTag(id, links) {
    const url = links.rule?.(id);
    return `<sub>${url ? `[${id}](${url})` : id}</sub>`;
}
function findingItem(finding, links) {
    const others = (0,_shared_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .alsoAt */ .l)(finding, (place, spec) => placeLink(place, links, spec), 2);
    const age = finding.severity === 'error' && finding.new === false ? ' **(older: the base has it too)**' : '';
    const related = finding.related ? ` See ${placeLink(finding.related, links, finding.file)}.` : '';
    const icon = finding.breaking && finding.severity !== 'error' ? '\ud83d\udca5' : ICONS[finding.severity];
    return prose(`- ${icon} ${placeLink(finding, links)}${age} ${finding.message}${related}${others} ${ruleTag(finding.rule, links)}`);
}
/** Our comments are known by an HTML comment, so no text from a spec may look like one, even inside code. */
function withoutMarker(text) {
    return text.replace(/<!--(?=\s*scopediff)/gi, '<!\u200b--');
}


/***/ })

};
;