#!/usr/bin/env node
// Becomes `dist/cli/index.js`. Node's compile cache covers only the modules that load after it is enabled, so the
// bundle is imported dynamically.
const { XDG_CACHE_HOME, HOME, LOCALAPPDATA } = process.env;
// Node would default to the temporary directory, which all users share.
const cacheHome = XDG_CACHE_HOME || (HOME ? `${HOME}/.cache` : LOCALAPPDATA);
// Node 20 has no compile cache.
const modules = process.getBuiltinModule('node:module');
if (cacheHome)
    modules.enableCompileCache?.(`${cacheHome}/scopediff/code`);
const { runCli } = await import('../index.js');
await runCli();
export {};
