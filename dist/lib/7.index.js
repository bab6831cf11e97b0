export const id = 7;
export const ids = [7];
export const modules = {

/***/ 3007:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connectionTo: () => (/* binding */ connectionTo),
/* harmony export */   request: () => (/* reexport safe */ undici__WEBPACK_IMPORTED_MODULE_1__.Em)
/* harmony export */ });
/* unused harmony export guardedLookup */
/* harmony import */ var node_dns__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(610);
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6752);
/* harmony import */ var _chart_chart_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5451);
/* harmony import */ var _reach_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32);





/** Serves one request. A pool would hand a socket that one guard let through to a request under another. */
function connectionTo(url, guard) {
    let reach = (0,_reach_js__WEBPACK_IMPORTED_MODULE_3__/* .reachOfHost */ .P)(url);
    const connector = (0,undici__WEBPACK_IMPORTED_MODULE_1__/* .buildConnector */ .gU)({ lookup: guardedLookup(guard) });
    const connect = (options, done) => connector(options, (...result) => {
        const address = result[1]?.remoteAddress;
        if (address)
            reach = (0,_reach_js__WEBPACK_IMPORTED_MODULE_3__/* .reachOfAddress */ .x1)(address);
        done(...result);
    });
    const { http_proxy, https_proxy, HTTP_PROXY, HTTPS_PROXY } = process.env;
    const mayProxy = reach !== 'loopback' && (http_proxy || https_proxy || HTTP_PROXY || HTTPS_PROXY);
    return { dispatcher: mayProxy ? proxyAgent(connect) : new undici__WEBPACK_IMPORTED_MODULE_1__/* .Agent */ .g6({ connect }), reach: () => reach };
}
/** It uses `connect` for the hosts that bypass the proxy. */
function proxyAgent(connect) {
    try {
        return new undici__WEBPACK_IMPORTED_MODULE_1__/* .EnvHttpProxyAgent */ .J2({ connect });
    }
    catch {
        throw new _chart_chart_js__WEBPACK_IMPORTED_MODULE_2__/* .ChartFailure */ .LQ('`HTTPS_PROXY` or `HTTP_PROXY` is no proxy address. Write it as `http://HOST:PORT`');
    }
}
/** The socket's own lookup, so it connects to the very addresses that were judged, whatever the name answers next time. */
function guardedLookup(guard, resolve = node_dns__WEBPACK_IMPORTED_MODULE_0__.lookup) {
    return (hostname, options, done) => resolve(hostname, { ...options, all: true }, (error, found) => {
        if (error)
            return done(error, []);
        const refusals = found.map(({ address }) => guard((0,_reach_js__WEBPACK_IMPORTED_MODULE_3__/* .reachOfAddress */ .x1)(address)));
        const admitted = found.filter((_, index) => !refusals[index]);
        const [first] = admitted;
        if (!first)
            return done(refusals[0] ?? new Error(`${hostname} has no address`), []);
        return options.all ? done(null, admitted) : done(null, first.address, first.family);
    });
}


/***/ })

};
