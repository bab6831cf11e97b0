export const id = 283;
export const ids = [283];
export const modules = {

/***/ 9283:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reporter: () => (/* binding */ reporter)
/* harmony export */ });
/* harmony import */ var _util_safe_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23142);
/* harmony import */ var _comment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(814);


/** Code in Markdown has no invisible escape, so workflow commands are broken up only here, and not in a comment. */
const reporter = {
    format: (report, options) => (0,_comment_js__WEBPACK_IMPORTED_MODULE_0__/* .toMarkdown */ .l)(report, options).split('\n').map(_util_safe_text_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeWorkflowCommands */ .Fy).join('\n'),
};


/***/ })

};
