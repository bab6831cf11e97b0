export const id = 355;
export const ids = [355];
export const modules = {

/***/ 9355:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reporter: () => (/* binding */ reporter)
/* harmony export */ });
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25596);

const reporter = { needsAllValues: true, format: _page_js__WEBPACK_IMPORTED_MODULE_0__/* .toHtml */ .V };


/***/ })

};
