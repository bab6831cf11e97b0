"use strict";
exports.id = 453;
exports.ids = [453,341];
exports.modules = {

/***/ 417:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ suspectsOf),
/* harmony export */   n: () => (/* binding */ readRefusal)
/* harmony export */ });
/* harmony import */ var _render_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5859);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7027);
// Reads what Helm says when it will not render, for the reason and for the values that it is about.


const LOCATION = /([\w.-]+\/(?:[\w.-]+\/)*templates\/[^\s:)"]+)(?::(\d+))?/g;
const LEAD = /^.*\bat <(.*?)>: |^\w+ error at \(.*?\): |^YAML parse error on \S+ (error converting YAML to JSON: yaml: )?/;
const GUARD = /^\s*\{\{-?\s*(if|else|with|range|\$\w+ :?=)/;
const SHORTEST_QUOTE = 12;
const FARTHEST_GUARD = 6;
function readRefusal(message, chart) {
    const flat = message
        .replace(/\s*Use --debug flag.*/s, '')
        .replace(/\s+/g, ' ')
        .trim();
    const [lead = '', action = '', isYaml] = LEAD.exec(flat) ?? [];
    // A list that comes from a map's keys has another order each time, and must not pass for another failure.
    const sorted = (list) => list
        .split(/, ?/)
        .sort()
        .join(list.includes(', ') ? ', ' : ',');
    const said = flat
        .slice(lead.length)
        .replace(/[\w-]{1,80}(, ?[\w-]{1,80}){2,}/g, (list) => ((0,_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .chartMayVary */ .QT)(chart) ? sorted(list) : list));
    const [template, file = '', line] = [...lead.replace(/executing ".*?"/g, '').matchAll(LOCATION)].at(-1) ?? [];
    const { text = '', prefix } = (0,_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .templateAt */ .oA)(chart, file);
    // Helm places a `fail` at the outermost `include`, so its own line is found by its words.
    const context = (lead.startsWith('execution') && raiserOf(said, [text, ...(0,_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)(chart)])) ||
        (line ? guarded(text, Number(line) - 1) : '');
    return {
        reason: isYaml ? `invalid YAML: ${said}` : action.includes('.') ? `${action}: ${said}` : said,
        isDeliberate: lead === '' || lead.startsWith('execution'),
        template,
        context: `${action}\n${context}`,
        prefix,
    };
}
/** The values that a refusal most clearly speaks of. `isFirm` says that it names them by their whole path. */
function suspectsOf({ reason, context, prefix }, given) {
    const dotted = (text) => text.match(/[\w-]+(\.[\w-]+)*/g) ?? [];
    const [inReason, inContext] = [reason, context].map((text) => dotted(text).map((name) => name.replace(/^Values\./, '')));
    const read = [...context.matchAll(/\.Values\.([\w.]+)/g)].map(([, path]) => path);
    const rank = ({ path, value }) => {
        const own = (prefix.every((key, index) => path[index] === key) ? path.slice(prefix.length) : path).join('.');
        if (inReason.some((name) => name === own || name === path.join('.') || name.startsWith(`${own}.`)))
            return 4;
        if (read.some((name) => name === own || name.startsWith(`${own}.`)))
            return 3;
        if (read.some((name) => own.startsWith(`${name}.`)))
            return 2;
        const isQuoted = typeof value === 'string' && value.length > 3 && reason.includes(value);
        const isNamed = [...inReason, ...inContext].some((name) => name.split('.').includes(path.at(-1)));
        return Number(isQuoted) + Number(isNamed && (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprint */ .Rj)(value) !== 'true') / 2;
    };
    const ranks = given.map(rank);
    const best = ranks.reduce((most, one) => Math.max(most, one), 0);
    return { suspects: given.filter((_, index) => best > 0 && ranks[index] === best), isFirm: best >= 2 };
}
function raiserOf(said, texts) {
    const quote = said.slice(0, Math.max(SHORTEST_QUOTE, Math.floor(said.length / 3)));
    const text = texts.find((one) => one.includes(quote));
    return text && guarded(text, text.slice(0, text.indexOf(quote)).split('\n').length - 1);
}
/** A line, with the conditions and assignments just above it. */
function guarded(text, index) {
    const lines = text.split('\n').slice(Math.max(0, index - FARTHEST_GUARD), index + 1);
    const start = lines.findLastIndex((line, at) => at < lines.length - 1 && (!GUARD.test(line) || /\bend\b/.test(line)));
    return lines.slice(start + 1).join('\n');
}


/***/ }),

/***/ 9341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Br: () => (/* binding */ applies),
/* harmony export */   Lh: () => (/* binding */ mapLeaves),
/* harmony export */   TZ: () => (/* binding */ mergeScope),
/* harmony export */   Ts: () => (/* binding */ renderScope)
/* harmony export */ });
/* harmony import */ var deepmerge_ts__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3435);
/* harmony import */ var _matrix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8664);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1969);
/* harmony import */ var _template_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(663);




/**
 * Helm's rule for several values files: two maps merge key by key, and in every other case the later value wins,
 * null included. deepmerge-ts loses data when given three arguments at once, so layers are folded in pairs.
 */
const mergePair = (0,deepmerge_ts__WEBPACK_IMPORTED_MODULE_3__/* .deepmergeCustom */ .s8)({
    mergeRecords: false,
    mergeMaps: ([earlier, later]) => {
        const merged = new Map(earlier);
        for (const [key, value] of later ?? []) {
            const current = merged.get(key);
            if (current instanceof Map && !(value instanceof Map) && (0,_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .isEmptyMap */ .qm)(value))
                continue;
            merged.set(key, current === undefined ? value : mergePair(current, value));
        }
        return merged;
    },
});
function applies(layer, scope) {
    return layer.conditions.every((condition) => (0,_matrix_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(condition, (dimension) => scope.get(dimension)));
}
function mergeScope(stack, scope) {
    const matching = stack.filter(({ layer }) => applies(layer, scope));
    return matching.map(toMerged).reduce((earlier, later) => mergePair(earlier, later), new Map());
}
/** The values that Helm is given in one scope. */
function renderScope(stack, scope, present = (value, _leaf, _path) => value) {
    const fill = (0,_template_js__WEBPACK_IMPORTED_MODULE_2__/* .scopeFiller */ .JE)((dimension) => scope.get(dimension));
    return mapLeaves(mergeScope(stack, scope), (leaf, path) => present((0,_template_js__WEBPACK_IMPORTED_MODULE_2__/* .fillTemplate */ .ou)(leaf.template, fill), leaf, path));
}
function mapLeaves(merged, toValue, path = []) {
    return Object.fromEntries([...merged].map(([key, child]) => [
        key,
        child instanceof Map ? mapLeaves(child, toValue, [...path, key]) : toValue(child, [...path, key]),
    ]));
}
function toMerged(write) {
    return write.kind === 'leaf' ? write : new Map([...write.children].map(([key, child]) => [key, toMerged(child)]));
}


/***/ })

};
;