#!/usr/bin/env node
"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
// Starts the bundle from V8's code cache, since compiling it takes longer than a diff does. Node 22 can do this by
// itself, and Node 20 cannot.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
/** `npm run bundle` puts the bundle's hash here. */
const BUNDLE_HASH = '051f6168185d7fd8';
function cachePath() {
    const { XDG_CACHE_HOME, HOME, LOCALAPPDATA, NODE_DISABLE_COMPILE_CACHE } = process.env;
    const root = XDG_CACHE_HOME || (HOME ? path.join(HOME, '.cache') : LOCALAPPDATA);
    // Each command compiles other functions.
    const command = /^(diff|validate|render|explain)$/.exec(process.argv[2] ?? '')?.[0];
    if (!root || !command || NODE_DISABLE_COMPILE_CACHE)
        return undefined;
    return path.join(root, 'scopediff', 'code', `${command}-${BUNDLE_HASH}-${process.version}-${process.arch}`);
}
/** The cache is a convenience: whatever goes wrong with it, the run goes on without. */
function quietly(action) {
    try {
        return action();
    }
    catch {
        return undefined;
    }
}
/** V8 trusts its cache, so damage must not reach it. Comparing two copies is quicker than any checksum at hand. */
function save(file, script) {
    const data = script?.createCachedData() ?? Buffer.alloc(0);
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    fs.writeFileSync(`${file}.${process.pid}`, Buffer.concat([data, data]));
    fs.renameSync(`${file}.${process.pid}`, file);
}
const cache = cachePath();
const stored = cache === undefined ? undefined : quietly(() => fs.readFileSync(cache));
const half = stored?.subarray(0, stored.length / 2);
const cachedData = half?.length && stored?.subarray(half.length).equals(half) ? half : undefined;
const filename = path.join(__dirname, 'main.js');
const source = `(function (require, module, exports, __dirname, __filename) {${fs.readFileSync(filename, 'latin1')}\n})`;
const script = new vm.Script(source, { filename, cachedData });
if (cache && (!cachedData || script.cachedDataRejected)) {
    // The first run leaves only an empty entry, so that a machine that is used once does not pay for a cache.
    process.once('exit', () => quietly(() => save(cache, stored && script)));
}
script.runInThisContext()(require, module, exports, __dirname, filename);
