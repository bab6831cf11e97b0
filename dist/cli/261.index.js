"use strict";
exports.id = 261;
exports.ids = [261];
exports.modules = {

/***/ 2261:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/source/directory.js + 1 modules
var directory = __webpack_require__(1530);
// EXTERNAL MODULE: ./build/cli/arguments.js
var cli_arguments = __webpack_require__(8213);
;// CONCATENATED MODULE: ./build/cli/workflows.js
const DEFAULT_ACTION = 'scopediff/scopediff@main';
const PERMISSIONS = `permissions:
  contents: read
  pull-requests: write`;
function job(action, condition) {
    return `jobs:
  scopediff:${condition ? `\n    if: ${condition}` : ''}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${action}
`;
}
function check(event, action) {
    return `name: scopediff

# No paths filter and no concurrency: a required check that is skipped or cancelled blocks the merge.
on:
  ${event}:
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]
  merge_group:

${PERMISSIONS}

${job(action)}`;
}
function forks(action) {
    return `name: scopediff for forks

# A fork's own run cannot comment. This one reads the fork's commit as data, and runs nothing from it.
on:
  workflow_run:
    workflows: [scopediff]
    types: [completed]

${PERMISSIONS}

${job(action, "github.event.workflow_run.event == 'pull_request' && github.event.workflow_run.head_repository.full_name != github.repository")}`;
}
function commands(action) {
    return `name: scopediff commands

on:
  issue_comment:
    types: [created]

${PERMISSIONS}

${job(action, "github.event.issue.pull_request && startsWith(github.event.comment.body, '/scopediff')")}`;
}
/** For each event, the files that it takes, by name. */
const WORKFLOWS = {
    pull_request: (action) => ({ 'scopediff.yml': check('pull_request', action) }),
    pull_request_target: (action) => ({ 'scopediff.yml': check('pull_request_target', action) }),
    workflow_run: (action) => ({ 'scopediff.yml': check('pull_request', action), 'scopediff-forks.yml': forks(action) }),
    issue_comment: (action) => ({ 'scopediff-commands.yml': commands(action) }),
};

;// CONCATENATED MODULE: ./build/cli/init.js






/** Writes the workflow files, and returns what to tell the user. A file that differs is replaced only with `force`. */
function init({ workflows = ['pull_request'], action = DEFAULT_ACTION, force }) {
    if (!/^([\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action))
        throw new errors/* UsageError */.e(`--action takes OWNER/NAME@REF, not ${action}.`);
    const folder = (0,external_node_path_.join)((0,directory/* findWorkTree */.vE)(process.cwd()) ?? process.cwd(), '.github', 'workflows');
    const contents = {};
    for (const event of workflows)
        Object.assign(contents, WORKFLOWS[(0,cli_arguments/* choose */.Sw)('--workflow', event, Object.keys(WORKFLOWS))]?.(action));
    const files = Object.entries(contents).map(([name, text]) => {
        const path = (0,external_node_path_.join)(folder, name);
        return { path, text, shown: (0,directory/* relativePath */.iZ)(process.cwd(), path), kept: !force && (0,external_node_fs_.existsSync)(path) };
    });
    const differing = files.find(({ path, text, kept }) => kept && (0,external_node_fs_.readFileSync)(path, 'utf8') !== text);
    if (differing && files.every(({ kept }) => kept))
        throw new errors/* UsageError */.e(`${differing.shown} exists already. Pass --force to replace it.`);
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    for (const { path, text, kept } of files)
        if (!kept)
            (0,external_node_fs_.writeFileSync)(path, text);
    const lines = files.map(({ shown, kept }) => `${kept ? 'Kept' : 'Wrote'} ${shown}\n`);
    const next = 'scopediff.yml' in contents
        ? 'Once it has run, make the job "scopediff" a required check.'
        : 'It takes effect once it is on the default branch.';
    return `${lines.join('')}${next}\n`;
}


/***/ })

};
;