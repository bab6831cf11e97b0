#!/usr/bin/env node
// A module cannot cache its own compiled code, so this one turns Node's cache on, where it has one, and then loads the bundle.
const { XDG_CACHE_HOME, HOME, LOCALAPPDATA } = process.env;
// Node's own choice is the shared temporary folder.
const caches = XDG_CACHE_HOME || (HOME ? `${HOME}/.cache` : LOCALAPPDATA);
if (caches) require('node:module').enableCompileCache?.(`${caches}/scopediff/code`);
require('./main.js');
