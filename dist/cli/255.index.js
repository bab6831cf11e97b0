"use strict";
exports.id = 255;
exports.ids = [255];
exports.modules = {

/***/ 4255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  toHtml: () => (/* binding */ toHtml)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/safe-text.js
var safe_text = __webpack_require__(9519);
// EXTERNAL MODULE: ./build/present/markdown/syntax.js
var syntax = __webpack_require__(9573);
// EXTERNAL MODULE: ./build/present/shared-findings.js
var shared_findings = __webpack_require__(8358);
// EXTERNAL MODULE: ./build/present/verdict.js + 1 modules
var verdict = __webpack_require__(3310);
;// CONCATENATED MODULE: ./build/present/html/client.js
/** Runs in the browser. Its text is put into the page, so it may use nothing from outside itself. */
function runPage() {
    const byId = (id) => document.getElementById(id);
    const resources = JSON.parse(byId('data').textContent ?? '[]');
    const [picker, search, allValues] = [
        byId('resource'),
        byId('search'),
        byId('view-values'),
    ];
    const pageSize = 1000;
    const make = (tag, className, ...children) => {
        const element = document.createElement(tag);
        element.className = className;
        element.append(...children);
        return element;
    };
    const merged = (key) => {
        const all = new Map();
        for (const [name, values] of resources.flatMap((resource) => Object.entries(resource[key])))
            all.set(name, [...new Set([...(all.get(name) ?? []), ...values])].sort((a, b) => Number(a === '*') - Number(b === '*')));
        return all;
    };
    const [dimensions, regions] = [merged('dimensions'), merged('regions')];
    const regionsOf = (cloud) => regions.get(cloud) ?? ['*'];
    // The filters live in the address, so that they last through a reload and can be sent to someone.
    const saved = new URLSearchParams(location.hash.slice(1));
    const scope = new Map([...saved].filter(([name, value]) => dimensions.get(name)?.includes(value)));
    picker.append(new Option('all', ''));
    for (const { title, status } of resources)
        picker.append(new Option(`${title} (${status})`));
    picker.selectedIndex = resources[Number(saved.get('_resource')) - 1] ? Number(saved.get('_resource')) : 0;
    search.value = saved.get('_search') ?? '';
    allValues.checked = saved.has('_values');
    const save = () => {
        const own = {
            _resource: picker.selectedIndex || '',
            _search: search.value,
            _values: allValues.checked ? 'all' : '',
        };
        const pairs = [
            ...scope,
            ...Object.entries(own)
                .filter(([, value]) => value)
                .map(([name, value]) => [name, String(value)]),
        ];
        history.replaceState(null, '', `#${new URLSearchParams(pairs)}`);
    };
    /** The values of a dimension that a scope may have in a resource, which has `*` for those that it does not list. */
    const chosen = (resource, at, name) => {
        const [value, region] = [at.get(name), at.get('region')];
        if (name === 'cloud')
            return value
                ? [value]
                : region
                    ? [...regions.keys()].filter((cloud) => regionsOf(cloud).includes(region))
                    : undefined;
        const listed = (name === 'region' && resource.regions[at.get('cloud') ?? '']) || resource.dimensions[name];
        return value === undefined ? undefined : [listed?.includes(value) ? value : '*'];
    };
    const fits = (resource, at, when, ifOpen) => when.some((item) => Object.entries(item).every(([name, values]) => chosen(resource, at, name)?.some((value) => values.includes(value)) ?? ifOpen));
    const blocksOf = (resource, at, blocks) => {
        const [wanted, clouds] = [search.value.trim().toLowerCase(), Object.keys(resource.regions)];
        if (clouds.length > 0 && !fits(resource, at, [{ cloud: clouds }], true))
            return [];
        const isShown = (row) => fits(resource, at, row.when ?? [{}], true) &&
            !fits(resource, at, row.unless ?? [], false) &&
            [resource.title, row.path, ...row.lines].some((text) => text.toLowerCase().includes(wanted));
        return blocks
            .filter(({ when }) => fits(resource, at, when, true))
            .map((block) => ({ ...block, rows: block.rows.filter(isShown) }))
            .filter(({ rows }) => rows.length > 0);
    };
    const picked = () => resources.filter((_, index) => [0, index + 1].includes(picker.selectedIndex));
    const table = (resource, rows) => {
        const fill = (line) => resource.expressions.reduce((text, [expression, name]) => {
            const value = scope.get(name) ?? '*';
            return value === '*' ? text : text.split(` "${expression}"`).join(` ${value}`).split(expression).join(value);
        }, line);
        const isOneScope = Object.keys(resource.dimensions).every((name) => scope.has(name));
        const element = make('table', '');
        for (const { path, label, lines, source, scopes } of rows) {
            const code = make('pre', '');
            for (const line of lines)
                code.append(make('span', { '+': 'add', '-': 'del' }[line.charAt(0)] ?? '', fill(line)));
            const from = make('td', 'source', source, make('div', '', (!isOneScope && scopes) || ''));
            element.append(make('tr', '', make('td', 'path', label ?? path), make('td', '', code), from));
        }
        return element;
    };
    const drawRows = (allowed = pageSize) => {
        const output = byId('output');
        output.replaceChildren();
        let room = allowed;
        for (const resource of picked()) {
            const { title, status, warnings, notes, diff, values = [] } = resource;
            const blocks = blocksOf(resource, scope, allValues.checked ? [{ title: '', when: [{}], rows: values }] : diff);
            const hasNotes = !allValues.checked &&
                warnings.length + notes.length > 0 &&
                [title, ...warnings, ...notes].join().toLowerCase().includes(search.value.toLowerCase());
            if (room > 0 &&
                (blocks.length > 0 || (hasNotes && (scope.size === 0 || diff.length === 0 || warnings.length > 0)))) {
                output.append(make('h2', '', title, make('small', '', status)), ...warnings.map((text) => make('p', 'note worry', text)), ...notes.map((text) => make('p', 'note', text)));
                room--;
            }
            for (const block of blocks) {
                if (room > 0)
                    output.append(block.title && make('h3', '', block.title), table(resource, block.rows.slice(0, room)));
                room -= block.rows.length;
            }
        }
        if (room === allowed)
            output.append(make('p', 'empty', allValues.checked ? 'No values here.' : 'No changes here.'));
        if (room > 0)
            return;
        const more = make('button', '', 'Show more');
        more.onclick = () => drawRows(allowed * 4);
        output.append(more);
    };
    /** How many paths change in each cloud and region, under the other filters. */
    const drawGrid = () => {
        const at = (cloud, region) => new Map([
            ...[...scope].filter(([name]) => name !== 'region'),
            ['cloud', cloud],
            ...(region && dimensions.has('region') ? [['region', region]] : []),
        ]);
        const countAt = (where) => picked().reduce((sum, resource) => {
            const rows = blocksOf(resource, where, resource.diff).flatMap((block) => block.rows);
            return sum + new Set(rows.filter(({ unchanged }) => !unchanged).map(({ path }) => path)).size;
        }, 0);
        const clouds = (dimensions.get('cloud') ?? []).map((cloud) => ({
            cloud,
            cells: regionsOf(cloud)
                .slice(0, 100)
                .map((region) => ({ region, count: countAt(at(cloud, region)) })),
        }));
        const most = Math.max(...clouds.flatMap(({ cells }) => cells.map(({ count }) => count)));
        const button = (label, where, count) => {
            const element = make('button', count ? (count === most ? 'most' : 'some') : '', label, count ? make('b', '', String(count)) : '');
            const isOn = ['cloud', 'region'].every((name) => scope.get(name) === where.get(name));
            element.setAttribute('aria-pressed', String(isOn));
            element.onclick = () => {
                for (const name of ['cloud', 'region']) {
                    const value = isOn ? undefined : where.get(name);
                    if (value)
                        scope.set(name, value);
                    else
                        scope.delete(name);
                }
                draw();
            };
            return element;
        };
        byId('grid').replaceChildren(...clouds.flatMap(({ cloud, cells }) => [
            button(cloud, at(cloud)),
            make('div', '', ...cells.map(({ region, count }) => button(region !== '*' ? region : cells.length > 1 ? 'any other' : 'any region', at(cloud, region), count))),
        ]));
    };
    const drawScope = () => {
        const controls = [...dimensions].map(([name, all]) => {
            const values = name === 'region' && scope.has('cloud') ? regionsOf(scope.get('cloud')) : all;
            if (!values.includes(scope.get(name)))
                scope.delete(name);
            const select = make('select', '', new Option('all', ''));
            for (const value of values)
                select.append(new Option(value === '*' ? 'any other' : value, value));
            select.name = name;
            select.selectedIndex = values.indexOf(scope.get(name)) + 1;
            select.onchange = () => {
                if (select.selectedIndex === 0)
                    scope.delete(name);
                else
                    scope.set(name, select.value);
                draw();
            };
            return make('label', '', name, select);
        });
        byId('scope').replaceChildren(...controls);
    };
    const draw = () => {
        drawScope();
        drawGrid();
        drawRows();
        save();
    };
    for (const id of ['resource', 'search', 'view-diff', 'view-values'])
        byId(id).oninput = draw;
    draw();
}

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/render/scope-words.js
var scope_words = __webpack_require__(3549);
// EXTERNAL MODULE: ./build/render/values.js
var values = __webpack_require__(5859);
// EXTERNAL MODULE: ./build/spec/dimensions.js
var spec_dimensions = __webpack_require__(9197);
// EXTERNAL MODULE: ./build/present/change-lines.js
var change_lines = __webpack_require__(3652);
// EXTERNAL MODULE: ./build/present/chart-defaults.js
var chart_defaults = __webpack_require__(4959);
// EXTERNAL MODULE: ./build/present/diff/lines.js
var diff_lines = __webpack_require__(7457);
// EXTERNAL MODULE: ./build/present/diff/values.js + 4 modules
var diff_values = __webpack_require__(4021);
// EXTERNAL MODULE: ./build/present/edits.js
var present_edits = __webpack_require__(981);
// EXTERNAL MODULE: ./build/present/field-cards.js + 1 modules
var field_cards = __webpack_require__(5394);
// EXTERNAL MODULE: ./build/present/field-lines.js
var field_lines = __webpack_require__(1258);
// EXTERNAL MODULE: ./build/present/objects.js
var objects = __webpack_require__(5748);
// EXTERNAL MODULE: ./build/present/resource-words.js
var resource_words = __webpack_require__(830);
// EXTERNAL MODULE: ./build/present/service-names.js
var service_names = __webpack_require__(5062);
// EXTERNAL MODULE: ./build/present/worries.js
var worries = __webpack_require__(4541);
// EXTERNAL MODULE: ./build/present/yaml.js
var yaml = __webpack_require__(9005);
;// CONCATENATED MODULE: ./build/present/html/data.js
// What the page's script is given to show.

















function plain(text) {
    return (0,safe_text/* visible */.RK)(text).replaceAll('`', '');
}
function row(path, lines, source) {
    return { path: (0,safe_text/* visible */.RK)((0,values/* formatPath */.jV)(path)), lines: lines.map(({ sign, text }) => (0,safe_text/* revealed */.Dr)(`${sign} ${text}`)), source };
}
/** Each edit once, under the services that it reaches, and then what is only summed up. */
function pageServices(report) {
    const page = (title, notes, edits) => {
        const clouds = (0,collections/* unique */.Am)(edits.flatMap(({ when }) => when.flatMap((item) => item[spec_dimensions/* CLOUD */.OZ] ?? [])));
        const editRow = (edit) => {
            const { path, origin } = edit.change;
            const { before, after } = (0,change_lines/* shownSides */.iT)(edit.change);
            const lines = (0,present_edits/* isFileChange */.Hw)(edit.change) ? (0,diff_lines/* signed */.x8)(' ', [origin.file]) : (0,diff_values/* diffValue */.n)(before, after);
            return row(path, lines, (0,safe_text/* visible */.RK)((0,field_lines/* editNote */.X)(edit)));
        };
        return {
            title: plain(title),
            status: 'fields',
            warnings: (0,worries/* backupWorries */.oB)(edits.map(({ when, change }) => ({ when, changes: [change] })), scope_words/* NO_MATRIX */.SF).map(({ text }) => plain(text)),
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
        return row(change.path, (0,diff_values/* diffValue */.n)(before, after), source(change.origin));
    };
    const remarks = (0,resource_words/* callouts */.uI)(resource, write);
    const version = resource.chart.find(({ field }) => field === 'chartVersion');
    return {
        title: (0,safe_text/* visible */.RK)(`${name} \u00b7 ${file}`),
        status,
        warnings: remarks.filter(({ alarming }) => alarming).map(({ text }) => plain(text)),
        notes: [
            ...(version?.before && version.after ? [`Chart version: ${version.before} \u2192 ${version.after}`] : []),
            ...remarks.filter(({ alarming }) => !alarming).map(({ text }) => text),
            ...[(0,objects/* objectsSentence */.On)(resource)?.replaceAll('**', '') ?? []].flat(),
            ...[...(0,resource_words/* overrideNotes */.Cp)(resource, write, true).values()].flat(),
        ].map(plain),
        dimensions,
        regions,
        expressions: Object.keys(dimensions).flatMap((dimension) => (0,spec_dimensions/* spellingsOf */.Hz)(dimension).map((spelling) => [spelling, dimension])),
        diff: [
            ...view.tables.map(({ path, rows }) => ({
                title: plain((0,values/* formatPath */.jV)(path)),
                when: [{}],
                rows: rows.map(({ when, before, after, unchanged, origin }) => ({
                    ...row(path, unchanged ? (0,diff_lines/* signed */.x8)(' ', before === undefined ? ['\u2026'] : (0,yaml/* valueLines */.Hd)(before)) : (0,diff_values/* diffValue */.n)(before, after), origin ? source(origin) : ''),
                    label: plain(when ? (0,scope_words/* describeWhen */.Q5)(when, resource) : 'everywhere else') + (unchanged ? ' (unchanged)' : ''),
                    when,
                    unless: when ? undefined : rows.flatMap((other) => other.when ?? []),
                    unchanged,
                })),
            })),
            ...view.sections.map((group) => ({
                title: plain((0,resource_words/* sectionTitle */.Gf)(group, resource)),
                when: group.when,
                rows: group.changes.map(changeRow),
            })),
            ...(resource.possibleGroups ?? []).map((group) => ({
                title: plain((0,resource_words/* possibleTitle */.MT)(group, resource)),
                when: group.when,
                rows: group.changes.map(changeRow),
            })),
            ...(0,objects/* shownGroups */.sS)(resource).map((group) => ({
                title: plain((0,objects/* groupTitle */.SZ)(group, resource)),
                when: group.when,
                rows: group.objects.map((object) => ({
                    ...row([object.kind, object.name], (0,objects/* objectLines */.Tz)(object), (0,objects/* stateOf */.L4)(object)),
                    label: (0,safe_text/* visible */.RK)((0,objects/* labelOf */.Wy)(object)),
                })),
            })),
            ...(0,chart_defaults/* chartDefaultGroups */.m)(resource).map(({ title, moved }) => ({
                title: plain(title),
                when: moved[0]?.when ?? [],
                rows: moved.map(({ path, before, after }) => row(path, (0,diff_values/* diffValue */.n)(before, after), "the chart's default")),
            })),
        ],
        values: view.leaves?.map(({ path, value, when, origin }) => ({
            ...row(path, (0,yaml/* valueLines */.Hd)(value).map((text) => ({ sign: ' ', text })), source(origin)),
            when,
            scopes: plain((0,resource_words/* sectionTitle */.Gf)({ when }, resource)),
        })),
    };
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
#grid { display: grid; grid-template-columns: max-content 1fr; gap: .3rem .6rem; margin: 1.2rem 0 .6rem; align-items: start; }
#grid div { display: flex; flex-wrap: wrap; gap: .3rem; } #grid b { margin-left: .5em; }
#grid button { margin: 0; font-size: 13px; padding: .3rem .6rem; border: 1px solid var(--line); border-radius: 6px; background: none; color: var(--dim); cursor: pointer; text-align: left; }
#grid .some { background: #0969da22; color: inherit; } #grid .most { background: #0969da55; color: inherit; }
#grid [aria-pressed=true] { outline: 2px solid #0969da; } h2 small { font-weight: normal; margin-left: .5em; }
.note.worry { background: #d2992233; border-color: #d29922; }
.note { background: var(--soft); border-left: 3px solid var(--line); padding: .3rem .7rem; margin: .5rem 0; }`;
const CONTROLS = `<div id="grid"></div>
<div class="controls">
<label>resource<select id="resource"></select></label>
<label>search<input id="search" type="search" placeholder="image.tag"></label>
<label class="choice"><input type="radio" name="view" id="view-diff" checked> Changes</label>
<label class="choice"><input type="radio" name="view" id="view-values"> All values</label>
<div id="scope"></div>
</div>
<div id="output"></div>
<noscript>The values need JavaScript.</noscript>`;
/** The whole report as one page that loads nothing. Text from a spec reaches it only escaped, or as data. */
function toHtml(report) {
    const resources = [...(report.resources ?? []).map(pageResource), ...pageServices(report)].sort((a, b) => Number(b.warnings.length > 0) - Number(a.warnings.length > 0));
    const script = `(${runPage})()`;
    const hash = (text) => `'sha256-${(0,external_node_crypto_.createHash)('sha256').update(text).digest('base64')}'`;
    const data = (0,safe_text/* visible */.RK)(JSON.stringify(resources)).replaceAll('<', '\\u003c');
    const suppressions = (report.suppressions ?? []).map(({ file, line, rule }) => `<li>${place(file, line)} adds a suppression of <code>${(0,safe_text/* escapeHtml */.ZD)(rule)}</code>.</li>`);
    const items = [...(0,shared_findings/* findingsToShow */.T)(report).map(findingItem), ...suppressions];
    return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hash(STYLE)}; script-src ${hash(script)}">
<title>scopediff report</title>
<style>${STYLE}</style>
<h1>scopediff: ${(0,syntax/* proseAsHtml */.pQ)((0,verdict/* verdict */.W)(report))}</h1>
${items.length > 0 ? `<details${items.length <= 20 ? ' open' : ''}><summary>Findings (${items.length})</summary><ul>\n${items.join('\n')}\n</ul></details>` : ''}
${resources.length > 0 ? `${CONTROLS}\n<script type="application/json" id="data">${data}</script>\n<script>${script}</script>` : ''}
</html>
`;
}
function place(file, line) {
    return `<code>${(0,safe_text/* escapeHtml */.ZD)((0,safe_text/* visible */.RK)(file))}:${line}</code>`;
}
function findingItem(finding) {
    const { severity, breaking, file, line, message, related, rule } = finding;
    const see = (related ? ` See ${place(related.file, related.line)}.` : '') +
        (0,shared_findings/* alsoAt */.l)(finding, (at) => place(at.file, at.line), 20);
    return `<li><span class="${severity}">${finding.new === false ? 'older ' : ''}${breaking ? 'breaking' : severity}</span> ${place(file, line)} ${(0,syntax/* proseAsHtml */.pQ)(message)}${see} <small>${rule}</small></li>`;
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