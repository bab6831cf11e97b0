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
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9473);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9368);
/* harmony import */ var _local_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6094);
/* harmony import */ var _policy_policy_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8301);
/* harmony import */ var _present_text_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7010);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1383);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9519);
/* harmony import */ var _source_directory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1530);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9181);









/** Every rule and policy in a line, or the named ones with their reasons. */
function listRules(ids, format, paint, options) {
    const groups = { ..._rules_index_js__WEBPACK_IMPORTED_MODULE_2__/* .RULE_GROUPS */ .Ky, "This repository's policies": policiesAt(options) };
    const all = Object.values(groups).flat();
    const known = all.map(({ id }) => id);
    const unknown = ids.find((id) => !known.includes(id));
    if (unknown)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .e(`There is no rule ${unknown}. ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .pA)(unknown, known) ? `Did you mean ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .pA)(unknown, known)}?` : 'See scopediff rules.'}`);
    const chosen = all.filter(({ id }) => ids.length === 0 || ids.includes(id));
    if (format === 'json') {
        const rules = chosen.map(({ id, severity, summary, reason, breaking }) => ({
            id,
            severity,
            summary,
            reason,
            breaking,
        }));
        return `${(0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .stringify */ .As)({ version: 1, findings: [], rules }, '')}\n`;
    }
    if (ids.length > 0) {
        return (0,_present_text_report_js__WEBPACK_IMPORTED_MODULE_1__/* .joinParagraphs */ .ml)(chosen.map(({ id, severity, summary, reason }) => [
            `${paint('bold', id)} ${paint(severity, severity)}`,
            summary,
            reason,
        ]));
    }
    const width = Math.max(...known.map((id) => id.length));
    return (0,_present_text_report_js__WEBPACK_IMPORTED_MODULE_1__/* .joinParagraphs */ .ml)(Object.entries(groups)
        .filter(([, rules]) => rules.length > 0)
        .map(([title, rules]) => [
        paint('bold', title),
        ...rules.map(({ id, severity, summary }) => `  ${id.padEnd(width)}  ${paint(severity, severity.padEnd(7))}  ${summary}`),
    ]));
}
function policiesAt(options) {
    const cwd = (0,_local_options_js__WEBPACK_IMPORTED_MODULE_0__/* .workingDirectory */ .p7)(options);
    const { policies = [] } = (0,_local_options_js__WEBPACK_IMPORTED_MODULE_0__/* .settingsFor */ .zc)((0,_source_directory_js__WEBPACK_IMPORTED_MODULE_3__/* .directoryTree */ .uY)((0,_source_directory_js__WEBPACK_IMPORTED_MODULE_3__/* .findWorkTree */ .vE)(cwd) ?? cwd), options).settings;
    const inOneLine = (text) => (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_7__/* .visible */ .RK)(text.trim().replace(/\s+/g, ' '));
    return policies.flatMap(({ id, severity, message, assert }) => severity === 'off'
        ? []
        : {
            id: (0,_policy_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .ruleOf */ .Y)({ id }),
            severity,
            summary: inOneLine(message ?? assert),
            reason: `It asserts: ${inOneLine(assert)}`,
        });
}


/***/ })

};
;