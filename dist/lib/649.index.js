export const id = 649;
export const ids = [649];
export const modules = {

/***/ 8649:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderObjects: () => (/* binding */ renderObjects)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5505);
/* harmony import */ var _compare_manifests_render_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7969);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9473);
/* harmony import */ var _helm_documents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2691);
/* harmony import */ var _judge_manifests_check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7850);
/* harmony import */ var _render_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5859);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9181);
// What `render --manifests` shows. Loaded only then.







/** For each resource, the objects that Helm makes of its one set of values. Like those values, they are not masked. */
async function renderObjects(renders, pairs, options) {
    const problems = [];
    const rendered = [];
    for (const [name, own] of (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(renders, ({ resource }) => resource)) {
        if ((0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueBy */ .pD)(own, ({ values }) => (0,_render_values_js__WEBPACK_IMPORTED_MODULE_5__/* .fingerprint */ .Rj)(values)).length > 1)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .e(`--manifests renders one scope, and ${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(name)} has ${own.length}. Pick one with --cloud, --region and --scope.`);
        const resources = pairs.flatMap((pair) => pair.resources).filter(({ head }) => head?.resource.name === name);
        const pins = new Map(Object.entries(own[0].scope));
        const renderings = await (0,_compare_manifests_render_js__WEBPACK_IMPORTED_MODULE_0__.renderManifests)([{ resources }], {
            ...options,
            pins,
            pinsAll: true,
            compares: false,
            ignore: [],
        });
        problems.push(...(0,_judge_manifests_check_js__WEBPACK_IMPORTED_MODULE_2__.judgeManifests)(renderings).head);
        const [rendering] = renderings.values();
        const result = typeof rendering === 'object' ? rendering.cases[0]?.head.result : undefined;
        const bodies = result?.kind === 'rendered' ? result.documents.flatMap(_helm_documents_js__WEBPACK_IMPORTED_MODULE_1__/* .bodiesOf */ .AV) : undefined;
        const manifests = typeof rendering === 'object' ? bodies?.map((body) => rendering.standIns.restore(body)) : undefined;
        rendered.push({ ...own[0], manifests });
    }
    return { renders: rendered, problems };
}


/***/ })

};
