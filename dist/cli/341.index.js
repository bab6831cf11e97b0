"use strict";
exports.id = 341;
exports.ids = [341];
exports.modules = {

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