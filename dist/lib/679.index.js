export const id = 679;
export const ids = [679];
export const modules = {

/***/ 5451:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fb: () => (/* binding */ ifLoaded),
/* harmony export */   LQ: () => (/* binding */ ChartFailure),
/* harmony export */   y_: () => (/* binding */ withSubcharts)
/* harmony export */ });
/** Why there is no chart. `missing` takes firm evidence: the repository answered, and does not have it. */
class ChartFailure extends Error {
    kind;
    constructor(message, kind = 'unchecked') {
        super(message);
        this.kind = kind;
    }
}
function ifLoaded(result) {
    return result instanceof ChartFailure ? undefined : result;
}
function withSubcharts(chart) {
    return [
        chart,
        ...chart.dependencies.flatMap((dependency) => (dependency.chart ? withSubcharts(dependency.chart) : [])),
    ];
}


/***/ }),

/***/ 8244:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pf: () => (/* binding */ underlay),
/* harmony export */   YK: () => (/* binding */ allDefaults),
/* harmony export */   ai: () => (/* binding */ install),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   zB: () => (/* binding */ withImports)
/* harmony export */ });
/* unused harmony export coalesce */
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5505);
/* harmony import */ var _render_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5859);
/* harmony import */ var _spec_expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8613);
// How Helm puts a chart's defaults under the values that it is given.



function valueAt(value, path) {
    return path.reduce((current, key) => (Array.isArray(current) ? current[Number(key)] : (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(current, key)), value);
}
/**
 * The top chart and each subchart that is switched on, with the values that Helm checks it against. `inDoubt` says
 * whether to take those that only a deployment switches.
 */
function install(chart, given, inDoubt = false) {
    const everything = coalesce(chart, given, () => true);
    const stateOf = (dependency, path) => isEnabled(dependency, valueAt(everything, path), everything);
    const values = coalesce(chart, given, (dependency, path) => stateOf(dependency, path) !== false);
    const visit = (current, path) => {
        const own = valueAt(values, path);
        const below = current.dependencies.flatMap((dependency) => dependency.chart && (stateOf(dependency, path) ?? inDoubt)
            ? visit(dependency.chart, [...path, dependency.key])
            : []);
        return (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(own) ? [{ chart: current, path, values: own }, ...below] : [];
    };
    return visit(chart, []);
}
function coalesce(chart, given, isOn, path = []) {
    const subcharts = chart.dependencies.filter((dependency) => dependency.chart && isOn(dependency, path));
    const keys = new Set(subcharts.map(({ key }) => key));
    const values = new Map(Object.entries(underlay(given, withImports(chart, subcharts), (key) => keys.has(key))));
    // Helm copies a subchart's defaults into its parent's first, so a null among them deletes itself.
    for (const key of path.length > 0 ? Object.keys(chart.defaults) : [])
        if (values.get(key) === null)
            values.delete(key);
    for (const { key, chart: subchart } of subcharts) {
        const [own = {}, shared] = [values.get(key) ?? undefined, values.get('global')];
        if (!(0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(own) || !subchart)
            continue;
        const ownGlobal = (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(own, 'global');
        const global = typeof shared === 'string' && (0,_spec_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .isDeferred */ .uF)(shared)
            ? shared
            : underlay((0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(shared) ? shared : {}, (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(ownGlobal) ? ownGlobal : {}, () => true, true);
        values.set(key, coalesce(subchart, { ...own, global }, isOn, [...path, key]));
    }
    return Object.fromEntries(values);
}
/**
 * `given` over `defaults`. A null deletes the default under it, and stays where there is none. For a subchart's key
 * nulls are kept, since they are meant for that chart's own defaults.
 */
function underlay(given, defaults, keepsNulls, keepAll = false) {
    const merged = new Map(Object.entries(given));
    for (const [key, fallback] of Object.entries(defaults)) {
        const own = merged.get(key);
        if (own === undefined)
            merged.set(key, fallback);
        else if (own === null && !keepAll)
            merged.delete(key);
        else if ((0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(own) && (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(fallback))
            merged.set(key, underlay(own, fallback, () => false, keepAll || keepsNulls(key)));
    }
    return Object.fromEntries(merged);
}
/** A chart's defaults, with what it imports from its subcharts under them. */
function withImports(chart, dependencies = chart.dependencies) {
    let { defaults } = chart;
    for (const { key, chart: subchart, imports } of dependencies) {
        const own = (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(chart.defaults, key);
        for (const { child, parent } of subchart ? imports : []) {
            const imported = valueAt(underlay((0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(own) ? own : {}, withImports(subchart), () => true), child);
            if (!(0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(imported))
                continue;
            const placed = parent.reduceRight((value, step) => Object.fromEntries([[step, value]]), imported);
            defaults = underlay(defaults, placed, () => true, true);
        }
    }
    return defaults;
}
/** Undefined when a value known only at deployment decides. */
function isEnabled({ conditions, tags }, parent, top) {
    const isOpen = (value) => typeof value === 'string' && (0,_spec_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .isDeferred */ .uF)(value);
    const decisive = conditions
        .map((path) => valueAt(parent, path))
        .find((value) => typeof value === 'boolean' || isOpen(value));
    if (decisive !== undefined)
        return typeof decisive === 'boolean' ? decisive : undefined;
    const states = tags.map((tag) => valueAt(top, ['tags', tag]) ?? valueAt(parent, ['tags', tag]));
    if (states.includes(true))
        return true;
    return states.some(isOpen) ? undefined : !states.includes(false);
}
/** A chart's defaults with those of all its subcharts, switched on or not. */
const allDefaults = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((chart) => coalesce(chart, {}, () => true));


/***/ }),

/***/ 8491:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ scopesToTry),
/* harmony export */   e: () => (/* binding */ subjectOf)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _render_diagram_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1220);
/* harmony import */ var _render_matrix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8664);
/* harmony import */ var _render_scopes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1320);
/* harmony import */ var _render_space_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(767);
/* harmony import */ var _render_stack_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1969);
/* harmony import */ var _render_winners_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5845);







function subjectOf(version, loaded, narrowing, secrets) {
    const { spec, resource } = version;
    return {
        ...loaded,
        resource,
        stack: (0,_render_stack_js__WEBPACK_IMPORTED_MODULE_5__/* .stackOf */ .US)(spec, resource),
        space: new _render_space_js__WEBPACK_IMPORTED_MODULE_4__/* .Space */ .$((0,_render_scopes_js__WEBPACK_IMPORTED_MODULE_3__/* .matrixOf */ .lQ)([version], narrowing)),
        secrets,
    };
}
/** Every scope, or when there are too many, a few in which each layer is seen. */
function scopesToTry({ space, stack }) {
    if ((0,_render_matrix_js__WEBPACK_IMPORTED_MODULE_2__/* .countScopes */ .h2)(space.matrix) <= _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.listedScopes)
        return { scopes: (0,_render_scopes_js__WEBPACK_IMPORTED_MODULE_3__/* .listScopes */ .cV)(space.matrix), all: true };
    const sets = [_render_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .EVERYWHERE */ .Zh, ...stack.map(({ layer }) => space.of(layer))];
    const wins = (0,_render_winners_js__WEBPACK_IMPORTED_MODULE_6__/* .knownLeaves */ .kP)(space, stack).map(({ set }) => set);
    return {
        scopes: [...new Set([...sets, ...wins])]
            .filter((set) => set !== _render_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .NOWHERE */ .JW)
            .slice(0, _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.listedScopes)
            .map((set) => space.example(set)),
        all: false,
    };
}


/***/ }),

/***/ 9679:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compareCharts: () => (/* binding */ compareCharts)
/* harmony export */ });
/* harmony import */ var _chart_chart_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5451);
/* harmony import */ var _chart_coalesce_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8244);
/* harmony import */ var _chart_subject_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8491);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(5505);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7598);
/* harmony import */ var _render_diagram_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1220);
/* harmony import */ var _render_render_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4979);
/* harmony import */ var _render_stack_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1969);
/* harmony import */ var _render_template_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(663);
/* harmony import */ var _render_values_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5859);
/* harmony import */ var _render_when_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8185);
/* harmony import */ var _render_winners_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5845);
/* harmony import */ var _secrets_known_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5709);
/* harmony import */ var _secrets_mask_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8292);














function compareCharts({ head, charts }, options) {
    const [earlier, current] = [(0,_chart_chart_js__WEBPACK_IMPORTED_MODULE_0__/* .ifLoaded */ .Fb)(charts?.base), (0,_chart_chart_js__WEBPACK_IMPORTED_MODULE_0__/* .ifLoaded */ .Fb)(charts?.head)];
    if (!head || !earlier || !current || earlier.chart === current.chart)
        return {};
    const [before, after] = [earlier, current].map((one) => (one.confidential ? undefined : one.chart.appVersion));
    // The judging of this chart meets the same limit, and reports it.
    const defaults = (0,_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessPastLimit */ .cI)(() => movedDefaults((0,_chart_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectOf */ .e)(head, current, options, options.secrets), earlier, options.ignore));
    return {
        appVersion: before && after && before !== after ? { field: 'appVersion', before, after } : undefined,
        defaults: defaults?.length ? defaults : undefined,
    };
}
/** The defaults that differ between two versions of a chart, each with the scopes in which no layer overrides it. */
function movedDefaults(subject, earlier, ignore) {
    const { chart, stack, space, secrets } = subject;
    const installed = new Set((0,_chart_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .scopesToTry */ .S)(subject)
        .scopes.map((scope) => {
        // A customer can switch a subchart on, whatever the parameter's default is.
        const fill = (0,_render_template_js__WEBPACK_IMPORTED_MODULE_7__/* .scopeFiller */ .JE)((dimension) => scope.get(dimension), false);
        return (0,_render_render_js__WEBPACK_IMPORTED_MODULE_5__/* .mapLeaves */ .Lh)((0,_render_render_js__WEBPACK_IMPORTED_MODULE_5__/* .mergeScope */ .TZ)(stack, scope), ({ template }) => (0,_render_template_js__WEBPACK_IMPORTED_MODULE_7__/* .fillTemplate */ .ou)(template, fill));
    })
        .flatMap((values) => [chart, earlier.chart].flatMap((one) => (0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_1__/* .install */ .ai)(one, values, true)))
        .map(({ path }) => (0,_render_values_js__WEBPACK_IMPORTED_MODULE_12__/* .formatPath */ .jV)(path)));
    const subcharts = new Set([...subchartPaths(chart), ...subchartPaths(earlier.chart)].map(_render_values_js__WEBPACK_IMPORTED_MODULE_12__/* .formatPath */ .jV));
    const described = new Map();
    const moved = [];
    const [old, current] = [earlier.chart, chart].map((one) => (0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_1__/* .allDefaults */ .YK)(one));
    const visit = (before, after, path, effects) => {
        const idle = subcharts.has((0,_render_values_js__WEBPACK_IMPORTED_MODULE_12__/* .formatPath */ .jV)(path)) && !installed.has((0,_render_values_js__WEBPACK_IMPORTED_MODULE_12__/* .formatPath */ .jV)(path));
        // Each subchart gets a copy of the top `global`, and one mention is enough.
        const copy = path.length > 1 && path.at(-1) === 'global' && subcharts.has((0,_render_values_js__WEBPACK_IMPORTED_MODULE_12__/* .formatPath */ .jV)(path.slice(0, -1)));
        if (idle || ignore.some((pattern) => (0,_render_values_js__WEBPACK_IMPORTED_MODULE_12__/* .coversPath */ .O9)(pattern, path)))
            return;
        if ([before, after].every((side) => side === undefined || (0,_render_values_js__WEBPACK_IMPORTED_MODULE_12__/* .isValueMap */ .wj)(side))) {
            const { byKey, onOthers } = (0,_render_winners_js__WEBPACK_IMPORTED_MODULE_9__/* .childEffects */ .jT)(effects);
            for (const key of new Set([...Object.keys(after ?? {}), ...Object.keys(before ?? {})])) {
                if (copy && (0,_render_values_js__WEBPACK_IMPORTED_MODULE_12__/* .childOf */ .GG)((0,_render_values_js__WEBPACK_IMPORTED_MODULE_12__/* .childOf */ .GG)(chart.defaults, 'global'), key) !== undefined)
                    continue;
                visit((0,_render_values_js__WEBPACK_IMPORTED_MODULE_12__/* .childOf */ .GG)(before, key), (0,_render_values_js__WEBPACK_IMPORTED_MODULE_12__/* .childOf */ .GG)(after, key), [...path, key], byKey.get(key) ?? onOthers);
            }
            return;
        }
        if ((0,_render_values_js__WEBPACK_IMPORTED_MODULE_12__/* .fingerprint */ .Rj)(before) === (0,_render_values_js__WEBPACK_IMPORTED_MODULE_12__/* .fingerprint */ .Rj)(after))
            return;
        space.refuel();
        const set = space.where((0,_render_winners_js__WEBPACK_IMPORTED_MODULE_9__/* .winners */ .Z3)(space, effects.filter(({ action, write }) => action !== 'writes' || !(0,_render_stack_js__WEBPACK_IMPORTED_MODULE_6__/* .isEmptyMap */ .qm)(write))), (position) => position === 0);
        if (set === _render_diagram_js__WEBPACK_IMPORTED_MODULE_4__/* .NOWHERE */ .JW)
            return;
        const labels = [old, current].flatMap((side) => _secrets_known_js__WEBPACK_IMPORTED_MODULE_10__/* .PAIR_NAMES */ .uv.flatMap((name) => (0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(side, [...path.slice(0, -1), name]) ?? []));
        const mask = (value) => value === undefined
            ? value
            : (0,_secrets_mask_js__WEBPACK_IMPORTED_MODULE_11__/* .maskValue */ .QS)(value, path, secrets, { labels, everything: subject.confidential || earlier.confidential });
        moved.push({
            path,
            before: mask(before),
            after: mask(after),
            when: (0,_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .cached */ .PO)(described, set, () => (0,_render_when_js__WEBPACK_IMPORTED_MODULE_8__/* .whenOf */ .A)(space, set)),
        });
    };
    visit(old, current, [], (0,_render_winners_js__WEBPACK_IMPORTED_MODULE_9__/* .rootEffects */ .BE)(stack, () => false));
    const comesOrGoes = ({ before, after }) => Number(before === undefined || after === undefined);
    return moved.sort((a, b) => comesOrGoes(a) - comesOrGoes(b));
}
function subchartPaths({ dependencies }) {
    return dependencies.flatMap(({ key, chart }) => chart ? [[key], ...subchartPaths(chart).map((path) => [key, ...path])] : []);
}


/***/ })

};
