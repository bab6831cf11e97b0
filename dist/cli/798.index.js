"use strict";
exports.id = 798;
exports.ids = [798];
exports.modules = {

/***/ 3798:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listRules: () => (/* binding */ listRules)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9473);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9368);
/* harmony import */ var _present_text_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7010);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7340);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9181);





/** Every rule in a line, or the named ones with their reasons. */
function listRules(ids, format, paint) {
    const known = _rules_index_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y0.map(({ id }) => id);
    const unknown = ids.find((id) => !known.includes(id));
    if (unknown)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`There is no rule ${unknown}. ${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .pA)(unknown, known) ? `Did you mean ${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .pA)(unknown, known)}?` : 'See scopediff rules.'}`);
    const chosen = _rules_index_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y0.filter(({ id }) => ids.length === 0 || ids.includes(id));
    if (format === 'json') {
        const rules = chosen.map(({ id, severity, summary, reason, breaking }) => ({
            id,
            severity,
            summary,
            reason,
            breaking,
        }));
        return `${(0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .stringify */ .As)({ version: 1, findings: [], rules }, '')}\n`;
    }
    if (ids.length > 0) {
        return (0,_present_text_report_js__WEBPACK_IMPORTED_MODULE_0__/* .joinParagraphs */ .ml)(chosen.map(({ id, severity, summary, reason }) => [
            `${paint('bold', id)} ${paint(severity, severity)}`,
            summary,
            reason,
        ]));
    }
    const width = Math.max(...known.map((id) => id.length));
    return (0,_present_text_report_js__WEBPACK_IMPORTED_MODULE_0__/* .joinParagraphs */ .ml)(Object.entries(_rules_index_js__WEBPACK_IMPORTED_MODULE_1__/* .RULE_GROUPS */ .Ky).map(([title, rules]) => [
        paint('bold', title),
        ...rules.map(({ id, severity, summary }) => `  ${id.padEnd(width)}  ${paint(severity, severity.padEnd(7))}  ${summary}`),
    ]));
}


/***/ })

};
;