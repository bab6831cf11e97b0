export const id = 876;
export const ids = [876];
export const modules = {

/***/ 10876:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runInspectCommand: () => (/* binding */ runInspectCommand)
/* harmony export */ });
/* harmony import */ var _core_commands_queries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16425);
/* harmony import */ var _core_report_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56859);
/* harmony import */ var _reporters_json_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82076);
/* harmony import */ var _reporters_text_inspection_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77479);
/* harmony import */ var _reporters_text_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(471);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58506);






/** Runs `render`, `explain` or `scopes` on one spec, and returns the exit status. */
async function runInspectCommand(command, [file = '', valuePath = ''], options, format) {
    const { report, gate } = await (command === 'explain'
        ? (0,_core_commands_queries_js__WEBPACK_IMPORTED_MODULE_0__/* .runExplain */ .Hx)(file, valuePath, options)
        : { render: _core_commands_queries_js__WEBPACK_IMPORTED_MODULE_0__/* .runRender */ .mn, scopes: _core_commands_queries_js__WEBPACK_IMPORTED_MODULE_0__/* .runScopes */ .Te }[command](file, options));
    if (format === 'json')
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .write */ .M9)(_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .STDOUT */ .UU, (0,_reporters_json_index_js__WEBPACK_IMPORTED_MODULE_2__.toJson)(report));
    else
        printInspection(report, options.manifests);
    // If Helm could not render a chart, the empty output must not look like a chart without objects.
    if (!(0,_core_report_report_js__WEBPACK_IMPORTED_MODULE_1__/* .failsGate */ .FW)(report, gate) && options.manifests && report.renders?.some(({ manifests }) => !manifests))
        return _terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT_COULD_NOT_RUN */ .Xq;
    return (0,_core_report_report_js__WEBPACK_IMPORTED_MODULE_1__/* .failsGate */ .FW)(report, gate) ? _terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT_FAILED */ .hj : _terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT_PASSED */ .K5;
}
/** Prints the result to standard output and the findings to standard error, so that the result can be piped. */
function printInspection(report, asManifests = false) {
    const { findings, renders, matrices, explanations, fields } = report;
    const errorsAndWarnings = findings.filter(({ severity }) => severity !== 'notice');
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .write */ .M9)(_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .STDERR */ .xS, (0,_reporters_text_report_js__WEBPACK_IMPORTED_MODULE_4__/* .joinParagraphs */ .ml)([(0,_reporters_text_report_js__WEBPACK_IMPORTED_MODULE_4__/* .formatFindingLines */ .km)(errorsAndWarnings, (0,_reporters_text_report_js__WEBPACK_IMPORTED_MODULE_4__/* .createPainter */ .uM)((0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .shouldUseColour */ .bn)(_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .STDERR */ .xS)))]));
    const paint = (0,_reporters_text_report_js__WEBPACK_IMPORTED_MODULE_4__/* .createPainter */ .uM)((0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .shouldUseColour */ .bn)(_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .STDOUT */ .UU));
    if (renders)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .write */ .M9)(_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .STDOUT */ .UU, (asManifests ? _reporters_text_inspection_js__WEBPACK_IMPORTED_MODULE_3__/* .manifestsToYaml */ .tX : _reporters_text_inspection_js__WEBPACK_IMPORTED_MODULE_3__/* .rendersToYaml */ .Ab)(renders));
    if (matrices)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .write */ .M9)(_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .STDOUT */ .UU, (0,_reporters_text_inspection_js__WEBPACK_IMPORTED_MODULE_3__/* .matricesToText */ .DK)(matrices, paint));
    const suggestPin = (dimension) => `Add --all to see the rest, or --scope ${dimension}=VALUE for one.`;
    if (explanations)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .write */ .M9)(_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .STDOUT */ .UU, (0,_reporters_text_inspection_js__WEBPACK_IMPORTED_MODULE_3__/* .explanationsToText */ .HI)(report, paint, suggestPin));
    if (renders && renders.length > 1 && !asManifests) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .printMessage */ .rc)(`That is ${renders.length} documents. For a file that helm -f takes, pick one with --resource, --cloud, --region and --scope.`);
    }
    if ((renders ?? matrices ?? fields ?? explanations)?.length === 0 &&
        !errorsAndWarnings.some(({ severity }) => severity === 'error')) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .printMessage */ .rc)(explanations
            ? 'This spec has no field or Helm value at that path.'
            : 'This spec has no resource with Helm values.');
    }
}


/***/ }),

/***/ 77479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ab: () => (/* binding */ rendersToYaml),
/* harmony export */   DK: () => (/* binding */ matricesToText),
/* harmony export */   HI: () => (/* binding */ explanationsToText),
/* harmony export */   tX: () => (/* binding */ manifestsToYaml)
/* harmony export */ });
/* harmony import */ var _spec_model_dimensions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35439);
/* harmony import */ var _spec_scopes_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9099);
/* harmony import */ var _spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(96042);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15536);
/* harmony import */ var _util_json_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(94891);
/* harmony import */ var _util_safe_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(23142);
/* harmony import */ var _util_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85892);
/* harmony import */ var _shared_change_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40509);
/* harmony import */ var _shared_field_cards_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42635);
/* harmony import */ var _shared_yaml_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84084);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(471);
// The text and YAML output of `render`, `explain` and `scopes`.











function formatScope(scope) {
    return Object.entries(scope)
        .map(([name, value]) => `${name}=${value}`)
        .join(' ');
}
function formatYamlComment(text) {
    return `# ${(0,_util_safe_text_js__WEBPACK_IMPORTED_MODULE_7__/* .escapeWorkflowCommands */ .Fy)((0,_util_safe_text_js__WEBPACK_IMPORTED_MODULE_7__/* .escapeControlChars */ ._s)(text))}\n`;
}
/** Formats one YAML document for each rendered Kubernetes object. */
function manifestsToYaml(renders) {
    return renders
        .map(({ resource, scope, manifests }) => manifests
        ? formatYamlComment(`${resource}: ${formatScope(scope)}`) +
            manifests.map((body) => `---\n${(0,_shared_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .toYaml */ .fE)(body)}`).join('')
        : '')
        .join('');
}
/** Formats one YAML document for each scope, under a comment that names the scope. */
function rendersToYaml(renders) {
    return renders
        .map(({ resource, scope, values, unreadLayers }) => {
        const warning = unreadLayers
            ? formatYamlComment(`Incomplete: layer ${(0,_util_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatList */ .ki)(unreadLayers.map(String))} could not be read.`)
            : '';
        return formatYamlComment(`${resource}: ${formatScope(scope)}`) + warning + (0,_shared_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .toYaml */ .fE)(values);
    })
        .join('---\n');
}
function matricesToText(matrices, paint) {
    const paragraphs = matrices.map(({ resource, dimensions, regions, count }) => {
        const rows = [
            ...Object.entries(regions),
            ...Object.entries(dimensions).filter(([name]) => name !== 'cloud' && name !== 'region'),
        ];
        const width = Math.min(40, Math.max(...rows.map(([name]) => name.length)));
        return [
            paint('bold', `${resource}: ${(0,_util_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(count, 'scope')}`),
            ...rows.map(([name, values]) => paint(' ', `  ${name.padEnd(width)}  ${values.join(', ')}`)),
        ];
    });
    const hasOther = matrices.some(({ dimensions }) => Object.values(dimensions).some((values) => values.includes(_spec_model_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .OTHER */ .Zs)));
    return (0,_report_js__WEBPACK_IMPORTED_MODULE_6__/* .joinParagraphs */ .ml)([
        ...paragraphs,
        hasOther ? [paint('dim', '* stands for every value that is not listed.')] : [],
    ]);
}
/** `suggestPin` says how to choose another value of a dimension, by default in the syntax of a slash command. */
function explanationsToText({ explanations = [], fields = [] }, paint, suggestPin = (dimension) => `Add ${dimension}=VALUE to see another.`) {
    const relevant = explanations.filter(({ layers }) => layers.length > 0);
    const shown = relevant.length + fields.length > 0 ? relevant : explanations;
    // Services whose field comes from the same line share one paragraph.
    const fieldGroups = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(fields, ({ name: _name, usedBy: _usedBy, ...rest }) => (0,_util_json_js__WEBPACK_IMPORTED_MODULE_9__/* .stringify */ .As)(rest));
    const [held] = shown.flatMap(listDecidingDefaults);
    return (0,_report_js__WEBPACK_IMPORTED_MODULE_6__/* .joinParagraphs */ .ml)([
        ...shown.flatMap((explanation) => formatValueExplanation(explanation, paint)),
        ...[...fieldGroups.values()].map((group) => formatFieldExplanation(group, paint)),
        held ? [paint('dim', `This covers only some scopes. ${suggestPin(held)}`)] : [],
    ]);
}
function formatFieldExplanation(group, paint) {
    const [{ path, when, value, origin, overrides }] = group;
    const formatSource = (from) => `${from.anchor ? `&${from.anchor}, ` : ''}${from.file}:${from.line}`;
    const uses = group.flatMap(({ usedBy = [] }) => usedBy.map((use) => `${use.service ?? 'the Plan'}: ${(0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_10__/* .formatPath */ .jV)(use.path)}`));
    return [
        paint('bold', `${(0,_util_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatList */ .ki)(group.map(({ name }) => name ?? 'the Plan'))}: ${(0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_10__/* .formatPath */ .jV)(path)} is`),
        ...formatLabelledValue(paint, (0,_shared_field_cards_js__WEBPACK_IMPORTED_MODULE_4__/* .formatFieldScopes */ .Hu)(when)
            .replaceAll('`', '')
            .replace(/^[EF]/, (first) => first.toLowerCase()), (0,_shared_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .formatYamlValue */ .kq)(value), formatSource(origin)),
        ...overrides.flatMap((override) => formatLabelledValue(paint, 'in place of', (0,_shared_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .formatYamlValue */ .kq)(override.value), formatSource(override.origin))),
        ...(0,_util_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(uses).map((use) => paint(' ', `  used by ${use}`)),
    ];
}
function formatLabelledValue(paint, label, lines, note) {
    const comment = paint('dim', note && `  # ${note}`);
    return lines.length === 1 && !/^- |^[^"]*: /.test(lines[0])
        ? [paint(' ', `  ${label}: ${lines[0]}`) + comment]
        : [paint(' ', `  ${label}:`) + comment, ...lines.map((line) => paint(' ', `      ${line}`))];
}
/** Lists the dimensions that were held at their defaults, and that a layer with this value tests. */
function listDecidingDefaults({ defaults = {}, layers }) {
    return Object.keys(defaults).filter((dimension) => layers.some(({ scope }) => dimension in scope));
}
/** Names the scopes that were looked at, such as "cloud = aws and tier = free (default)". It is empty for all scopes. */
function formatSelection(explanation) {
    const { pinned = {}, defaults = {} } = explanation;
    const formatChoice = (dimension, value, note = '') => {
        const name = dimension.replace(/^var\./, '');
        return value === _spec_model_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .OTHER */ .Zs ? `any other ${name}` : `${name} = ${value === '' ? '""' : value}${note}`;
    };
    const deciding = listDecidingDefaults(explanation);
    const parameters = Object.keys(defaults).filter((dimension) => dimension !== _spec_model_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .REGION */ .Zg);
    const others = parameters.filter((dimension) => !deciding.includes(dimension));
    return (0,_util_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatList */ .ki)([
        ...Object.entries(pinned).map(([dimension, value]) => formatChoice(dimension, value)),
        ...deciding.map((dimension) => formatChoice(dimension, defaults[dimension], ' (default)')),
        ...(others.length > 0 ? [others.length < parameters.length ? 'other defaults' : 'default parameters'] : []),
    ]);
}
function formatValueExplanation(explanation, paint) {
    const { resource, path, layers, outcomes, similar } = explanation;
    if (layers.length === 0)
        return [[paint(' ', `No layer of ${resource} sets ${(0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_10__/* .formatPath */ .jV)(path)}.${(0,_util_words_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(similar)}`)]];
    const setters = layers.flatMap(({ origin, scope, action, value }) => {
        const shown = value === undefined
            ? [action === 'unread' ? '(could not be read)' : '(replaces a map above it)']
            : (0,_shared_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .formatYamlValue */ .kq)(value);
        return formatLabelledValue(paint, `${(0,_shared_change_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .formatLayerName */ .Su)(origin)}, ${formatScope(scope) || 'always'}`, shown, (0,_shared_change_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOriginPlace */ .VD)(origin, ''));
    });
    const selection = formatSelection(explanation);
    const results = outcomes.flatMap(({ when, winner, value }) => {
        const unread = layers.some(({ origin, action }) => action === 'unread' && origin.layer === winner?.layer);
        const shown = value === undefined ? [unread ? '(unknown)' : '(not set)'] : (0,_shared_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .formatYamlValue */ .kq)(value);
        return formatLabelledValue(paint, [...(selection && (0,_spec_scopes_format_js__WEBPACK_IMPORTED_MODULE_1__/* .isEverywhere */ .T4)(when) ? [] : [(0,_spec_scopes_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatScopes */ .$u)(when, explanation).replaceAll('`', '')]), selection]
            .filter(Boolean)
            .join(', with '), shown, winner && !unread ? `${(0,_shared_change_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .formatLayerName */ .Su)(winner)} wins` : '');
    });
    return [
        [paint('bold', `${resource}: ${(0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_10__/* .formatPath */ .jV)(path)} is set by`), ...setters],
        [paint('bold', 'and comes out as'), ...results],
    ];
}


/***/ })

};
