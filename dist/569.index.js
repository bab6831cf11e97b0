export const id = 569;
export const ids = [569];
export const modules = {

/***/ 36569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reporter: () => (/* binding */ reporter)
/* harmony export */ });
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(471);

const reporter = { format: _report_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE };


/***/ })

};
