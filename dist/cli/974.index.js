"use strict";
exports.id = 974;
exports.ids = [974];
exports.modules = {

/***/ 3974:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  toHtml: () => (/* binding */ toHtml)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/render/values.js
var values = __webpack_require__(5859);
// EXTERNAL MODULE: ./build/safe-text.js
var safe_text = __webpack_require__(9519);
// EXTERNAL MODULE: ./build/secrets/mask.js
var mask = __webpack_require__(8292);
// EXTERNAL MODULE: ./build/spec/dimensions.js
var spec_dimensions = __webpack_require__(9197);
// EXTERNAL MODULE: ./build/present/change-lines.js
var change_lines = __webpack_require__(3652);
// EXTERNAL MODULE: ./build/present/edits.js
var present_edits = __webpack_require__(981);
// EXTERNAL MODULE: ./build/present/field-cards.js + 1 modules
var field_cards = __webpack_require__(5394);
// EXTERNAL MODULE: ./build/present/field-lines.js
var field_lines = __webpack_require__(1258);
// EXTERNAL MODULE: ./build/present/markdown/syntax.js
var syntax = __webpack_require__(9573);
// EXTERNAL MODULE: ./build/present/resource-words.js
var resource_words = __webpack_require__(830);
// EXTERNAL MODULE: ./build/present/service-names.js
var service_names = __webpack_require__(5062);
// EXTERNAL MODULE: ./build/present/value-diff.js + 2 modules
var value_diff = __webpack_require__(9149);
// EXTERNAL MODULE: ./build/present/verdict.js
var verdict = __webpack_require__(7685);
// EXTERNAL MODULE: ./build/present/yaml.js
var yaml = __webpack_require__(9005);
;// CONCATENATED MODULE: ./build/present/html/client.js
/** Runs in the browser. Its text is put into the page, so it may use nothing from outside itself. */
function runPage() {
    const byId = (id) => document.getElementById(id);
    const resources = JSON.parse(byId('data').textContent ?? '[]');
    const [picker, search, output] = [
        byId('resource'),
        byId('search'),
        byId('output'),
    ];
    const scope = new Map();
    const pageSize = 1000;
    let room = pageSize;
    const make = (tag, className, ...children) => {
        const element = document.createElement(tag);
        element.className = className;
        element.append(...children);
        return element;
    };
    const current = () => resources[picker.selectedIndex];
    const cloudsOf = (region) => Object.keys(current().regions).filter((cloud) => current().regions[cloud]?.includes(region));
    const chosen = (name) => {
        const [value, region] = [scope.get(name), scope.get('region')];
        if (value !== undefined)
            return [value];
        return name === 'cloud' && region !== undefined ? cloudsOf(region) : undefined;
    };
    const holds = (when) => when.some((item) => Object.entries(item).every(([name, values]) => chosen(name)?.some((value) => values.includes(value)) ?? true));
    const fill = (line) => current().expressions.reduce((text, [expression, name]) => {
        const value = scope.get(name);
        return value === undefined || value === '*'
            ? text
            : text.split(` "${expression}"`).join(` ${value}`).split(expression).join(value);
    }, line);
    const matches = ({ path }) => path.toLowerCase().includes(search.value.trim().toLowerCase());
    const table = (rows) => {
        const body = rows.slice(0, Math.max(room, 0)).map(({ path, lines, source, scopes }) => {
            const code = make('pre', '');
            for (const line of lines)
                code.append(make('span', { '+': 'add', '-': 'del' }[line.charAt(0)] ?? '', fill(line)));
            return make('tr', '', make('td', 'path', path), make('td', '', code), make('td', 'source', source, make('div', '', scopes ?? '')));
        });
        room -= rows.length;
        const element = make('table', '');
        for (const row of body)
            element.append(row);
        return element;
    };
    const show = (rowsAllowed = pageSize) => {
        const { diff, values, notes, dimensions } = current();
        room = rowsAllowed;
        output.replaceChildren(...notes.map((note) => make('p', 'note', note)));
        if (byId('view-values').checked) {
            const oneScope = Object.keys(dimensions).every((name) => scope.has(name));
            const rows = values
                ?.filter((row) => holds(row.when) && matches(row))
                .map((row) => (oneScope ? { ...row, scopes: '' } : row));
            output.append(rows?.length
                ? table(rows)
                : make('p', 'empty', values ? 'No values here.' : 'The values of this resource are not available.'));
        }
        else {
            const blocks = diff
                .filter(({ when }) => holds(when))
                .map((block) => ({ ...block, rows: block.rows.filter(matches) }));
            for (const { title, rows } of blocks) {
                if (rows.length > 0 && room > 0)
                    output.append(make('h3', '', title), table(rows));
                else
                    room -= rows.length;
            }
            if (room === rowsAllowed && (diff.length > 0 || notes.length === 0))
                output.append(make('p', 'empty', 'No changes here.'));
        }
        if (room >= 0)
            return;
        const more = make('button', '', `Show more (${-room} left)`);
        more.onclick = () => show(rowsAllowed * 4);
        output.append(more);
    };
    const drawScope = () => {
        const { dimensions, regions } = current();
        const controls = Object.entries(dimensions).map(([name, all]) => {
            const values = (name === 'region' && regions[scope.get('cloud') ?? '']) || all;
            if (!values.includes(scope.get(name)))
                scope.delete(name);
            const select = make('select', '', new Option('all', ''), ...values.map((value) => new Option(value === '*' ? 'any other' : value, value)));
            select.name = name;
            select.selectedIndex = values.indexOf(scope.get(name)) + 1;
            select.onchange = () => {
                if (select.selectedIndex === 0)
                    scope.delete(name);
                else
                    scope.set(name, select.value);
                if (name === 'cloud')
                    drawScope();
                else
                    show();
            };
            return make('label', '', name, select);
        });
        byId('scope').replaceChildren(...controls);
        show();
    };
    for (const { title, status } of resources)
        picker.append(new Option(`${title} (${status})`));
    picker.selectedIndex = Math.max(0, resources.findIndex(({ status }) => status !== 'unchanged'));
    picker.onchange = () => {
        scope.clear();
        drawScope();
    };
    for (const id of ['search', 'view-diff', 'view-values'])
        byId(id).oninput = () => show();
    drawScope();
}

;// CONCATENATED MODULE: ./build/present/html/page.js

















const STYLE = `
:root { color-scheme: light dark; --line: #8884; --soft: #8881; --dim: light-dark(#59636e, #9198a1); }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 76rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.4rem; } h2 { font-size: 1.15rem; margin-top: 2rem; } h3 { font-size: 1rem; margin: 1.4rem 0 .4rem; }
code, pre, .path { font: 13px/1.5 ui-monospace, monospace; } code { background: var(--soft); padding: .1em .3em; border-radius: 4px; }
ul { padding: 0; list-style: none; } li { margin: .35rem 0; } small, .source, .empty { color: var(--dim); }
.error, .warning, .notice { font-size: 12px; padding: .1em .6em; border-radius: 1em; background: #8883; }
.error { background: #f8514944; } .warning { background: #d2992255; }
.controls { position: sticky; top: 0; background: Canvas; padding: .6rem 0; border-bottom: 1px solid var(--line); }
.controls, #scope { display: flex; flex-wrap: wrap; gap: .5rem 1rem; align-items: end; } #scope { flex-basis: 100%; max-height: 30vh; overflow: auto; }
label { display: grid; font-size: 12px; color: var(--dim); } label.choice { display: block; font-size: 15px; color: inherit; }
select, input, button { font: 15px system-ui, sans-serif; padding: .25rem; max-width: 32rem; } button { margin-top: 1rem; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
td { border-top: 1px solid var(--line); padding: .3rem .5rem; vertical-align: top; overflow-wrap: anywhere; }
.path { width: 28%; } .source { width: 26%; font-size: 13px; } .source div { font-style: italic; }
pre { margin: 0; white-space: pre-wrap; } pre span { display: block; } .add { background: #2ea04333; } .del { background: #f8514933; }
.note { background: var(--soft); border-left: 3px solid #d29922; padding: .3rem .7rem; margin: .5rem 0; }`;
const CONTROLS = `<h2>Values and fields</h2>
<div class="controls">
<label>resource<select id="resource"></select></label>
<label>search paths<input id="search" type="search" placeholder="image.tag"></label>
<label class="choice"><input type="radio" name="view" id="view-diff" checked> Changes</label>
<label class="choice"><input type="radio" name="view" id="view-values"> All values</label>
<div id="scope"></div>
</div>
<div id="output"></div>
<noscript>The values need JavaScript.</noscript>`;
/** The whole report as one page that loads nothing. Text from a spec reaches it only escaped, or as data. */
function toHtml(report) {
    const resources = [...(report.resources ?? []).map(pageResource), ...pageServices(report)];
    const script = `(${runPage})()`;
    const hash = (text) => `'sha256-${(0,external_node_crypto_.createHash)('sha256').update(text).digest('base64')}'`;
    const data = (0,safe_text/* visible */.RK)(JSON.stringify(resources)).replaceAll('<', '\\u003c');
    const suppressions = (report.suppressions ?? []).map(({ file, line, rule }) => `<li>${place(file, line)} adds a suppression of <code>${(0,safe_text/* escapeHtml */.ZD)(rule)}</code>.</li>`);
    const items = [...report.findings.map(findingItem), ...suppressions];
    return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hash(STYLE)}; script-src ${hash(script)}">
<title>scopediff report</title>
<style>${STYLE}</style>
<h1>scopediff: ${(0,safe_text/* escapeHtml */.ZD)((0,verdict/* verdict */.W)(report))}</h1>
${items.length > 0 ? `<details${items.length <= 20 ? ' open' : ''}><summary>Findings (${items.length})</summary><ul>\n${items.join('\n')}\n</ul></details>` : ''}
${resources.length > 0 ? `${CONTROLS}\n<script type="application/json" id="data">${data}</script>\n<script>${script}</script>` : ''}
</html>
`;
}
function place(file, line) {
    return `<code>${(0,safe_text/* escapeHtml */.ZD)((0,safe_text/* visible */.RK)(file))}:${line}</code>`;
}
function findingItem({ severity, breaking, file, line, message, related, rule }) {
    const see = related ? ` See ${place(related.file, related.line)}.` : '';
    return `<li><span class="${severity}">${breaking ? 'breaking' : severity}</span> ${place(file, line)} ${(0,syntax/* proseAsHtml */.pQ)(message)}${see} <small>${rule}</small></li>`;
}
function plain(text) {
    return (0,safe_text/* visible */.RK)(text).replaceAll('`', '');
}
function row(path, lines, source) {
    return { path: (0,safe_text/* visible */.RK)((0,values/* formatPath */.jV)(path)), lines: lines.map(({ sign, text }) => (0,safe_text/* visible */.RK)(`${sign} ${text}`)), source };
}
/** Each edit once, under the services that it reaches, and then what is only summed up. */
function pageServices(report) {
    const page = (title, notes, edits) => {
        const clouds = (0,collections/* unique */.Am)(edits.flatMap(({ when }) => when.flatMap((item) => item[spec_dimensions/* CLOUD */.OZ] ?? [])));
        const editRow = (edit) => {
            const { path, before, after, shown, origin } = edit.change;
            const lines = (0,present_edits/* isFileChange */.Hw)(edit.change) ? (0,value_diff/* signed */.x8)(' ', [origin.file]) : (0,value_diff/* diffValue */.nA)(before, shown ?? after);
            return row(path, lines, (0,safe_text/* visible */.RK)((0,field_lines/* editNote */.X)(edit)));
        };
        return {
            title: plain(title),
            status: 'fields',
            notes: notes.map(plain),
            dimensions: clouds.length > 0 ? { [spec_dimensions/* CLOUD */.OZ]: clouds } : {},
            regions: {},
            expressions: [],
            diff: [...(0,collections/* groupBy */.$z)(edits, ({ when }) => (0,field_cards/* whereTitle */.QG)(when))].map(([where, same]) => ({
                title: plain(where),
                when: same[0].when,
                rows: same.map(editRow),
            })),
        };
    };
    const others = [...(0,field_cards/* wholeCards */.J1)(report), ...(0,field_cards/* remarkCards */.W)(report, (at, spec) => (0,change_lines/* originPlace */.mT)(at, spec))];
    return [
        ...(0,present_edits/* byReach */.pf)((0,present_edits/* editsOf */.t7)(report)).map((same) => page((0,service_names/* ownersHeading */.pi)(same[0].services), [...(0,service_names/* ownersInFull */.$G)(same[0].services), ...(0,field_cards/* editNotes */.Qy)(same)], same)),
        ...others.map(({ heading, callouts }) => page(heading(String), callouts.map(({ text }) => text), [])),
    ];
}
function pageResource(resource) {
    const { name, file, status, dimensions, regions, view } = resource;
    const write = (at) => (0,change_lines/* originPlace */.mT)(at, file);
    const source = (origin) => (0,safe_text/* visible */.RK)(`${(0,change_lines/* layerName */.Hn)(origin)}, ${(0,change_lines/* originPlace */.mT)(origin, file)}`);
    const changeRow = (change) => {
        const { before, after } = (0,change_lines/* shownSides */.iT)(change);
        const lines = change.masked && change.kind === 'changed' && before === after
            ? (0,value_diff/* diffValue */.nA)(before, mask/* MASKED_CHANGED */.XC)
            : (0,value_diff/* diffValue */.nA)(before, after);
        return row(change.path, lines, source(change.origin));
    };
    const version = resource.chart.find(({ field }) => field === 'chartVersion');
    return {
        title: (0,safe_text/* visible */.RK)(`${name} \u00b7 ${file}`),
        status,
        notes: [
            ...(version?.before && version.after ? [`Chart version: ${version.before} \u2192 ${version.after}`] : []),
            ...(0,resource_words/* callouts */.uI)(resource, write).map(({ text }) => text),
            ...[...(0,resource_words/* overrideNotes */.Cp)(resource, write, true).values()].flat(),
        ].map(plain),
        dimensions,
        regions,
        expressions: Object.keys(dimensions).flatMap((dimension) => (0,spec_dimensions/* spellingsOf */.Hz)(dimension).map((spelling) => [spelling, dimension])),
        diff: [
            ...resource.groups.map((group) => ({
                title: plain((0,resource_words/* sectionTitle */.Gf)(group, resource)),
                when: group.when,
                rows: group.changes.map(changeRow),
            })),
            ...(resource.possibleGroups ?? []).map((group) => ({
                title: plain((0,resource_words/* possibleTitle */.MT)(group, resource)),
                when: group.when,
                rows: group.changes.map(changeRow),
            })),
            ...[...(0,resource_words/* chartDefaultGroups */.mq)(resource)].map(([title, moved]) => ({
                title: plain(title),
                when: moved[0]?.when ?? [],
                rows: moved.map(({ path, before, after }) => row(path, (0,value_diff/* diffValue */.nA)(before, after), "the chart's default")),
            })),
        ],
        values: view.leaves?.map(({ path, value, when, origin }) => ({
            ...row(path, (0,yaml/* valueLines */.Hd)(value).map((text) => ({ sign: ' ', text })), source(origin)),
            when,
            scopes: plain((0,resource_words/* sectionTitle */.Gf)({ when }, resource)),
        })),
    };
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
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9519);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9181);
/* harmony import */ var _change_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3652);



const ICONS = { error: '\u274c', warning: '\u26a0\ufe0f', notice: '\u2139\ufe0f' };
/** Text in which all that came from a spec is already between backticks, where GitHub leaves it alone. */
function prose(text) {
    return withoutMarker((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(text));
}
/** The same, for inside a `<summary>`, where Markdown is not read. */
function proseAsHtml(text) {
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeHtml */ .ZD)((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(text)).replace(/`([^`]*)`/g, '<code>$1</code>');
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
    const related = finding.related ? ` See ${placeLink(finding.related, links, finding.file)}.` : '';
    const icon = finding.breaking && finding.severity !== 'error' ? '\ud83d\udca5' : ICONS[finding.severity];
    return prose(`- ${icon} ${placeLink(finding, links)} ${finding.message}${related} ${ruleTag(finding.rule, links)}`);
}
/** Our comments are known by an HTML comment, so no text from a spec may look like one, even inside code. */
function withoutMarker(text) {
    return text.replace(/<!--(?=\s*scopediff)/gi, '<!\u200b--');
}


/***/ })

};
;