export const id = 360;
export const ids = [360];
export const modules = {

/***/ 3360:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  judgePolicies: () => (/* binding */ judgePolicies)
});

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/load/pairs.js
var pairs = __webpack_require__(3432);
// EXTERNAL MODULE: ./build/policy/facts.js
var policy_facts = __webpack_require__(652);
// EXTERNAL MODULE: ./build/fields/field.js
var fields_field = __webpack_require__(8336);
// EXTERNAL MODULE: ./build/fields/masking.js
var masking = __webpack_require__(3232);
// EXTERNAL MODULE: ./build/fields/roots.js
var roots = __webpack_require__(1201);
// EXTERNAL MODULE: ./build/fields/scope.js
var scope = __webpack_require__(6988);
// EXTERNAL MODULE: ./build/render/chart-fields.js
var chart_fields = __webpack_require__(3459);
// EXTERNAL MODULE: ./build/render/values.js
var values = __webpack_require__(5859);
// EXTERNAL MODULE: ./build/secrets/find.js
var find = __webpack_require__(799);
// EXTERNAL MODULE: ./build/spec/dimensions.js
var dimensions = __webpack_require__(9197);
// EXTERNAL MODULE: ./build/spec/expressions.js
var expressions = __webpack_require__(8613);
// EXTERNAL MODULE: ./build/yaml/places.js
var places = __webpack_require__(5152);
// EXTERNAL MODULE: ./build/policy/subjects.js
var subjects = __webpack_require__(306);
;// CONCATENATED MODULE: ./build/policy/field-facts.js
// The fields of a service, which are the same in every scope.













/** Only `diff` reads the files that a spec points to, and a policy must find the same in `validate`. */
const withoutFiles = (0,collections/* memoize */.Bj)((spec) => ({ ...spec, attachments: [] }));
/** A chart's name, version and address are no fields to the diff, which shows them apart. To a policy they are. */
const withCoordinates = (0,collections/* memoize */.Bj)((shape) => {
    const fields = Object.entries(shape.fields ?? {}).map(([name, own]) => [
        name,
        chart_fields/* COORDINATES */.u.includes(name) ? { ...own, helm: false } : withCoordinates(own),
    ]);
    return {
        ...shape,
        ...(shape.fields && { fields: Object.fromEntries(fields) }),
        ...(shape.items && { items: withCoordinates(shape.items) }),
    };
});
function fieldFacts(spec, service, secrets, narrowing) {
    const fields = (0,roots/* serviceFieldsOf */.G)(withoutFiles(spec), service);
    const root = { ...fields, shape: withCoordinates(fields.shape) };
    const named = (read) => ({ ...read, name: service.name });
    const data = named((0,fields_field/* readField */.dR)(root, fields_field/* AS_READ */.w2));
    const masked = (0,collections/* once */.Oo)(() => named((0,fields_field/* readField */.dR)(root, (0,masking/* maskedReading */.a)(secrets, () => find/* MASKED */.uA))));
    const inherits = (0,subjects/* mayGrow */.J8)(spec, service) || (0,values/* childOf */.GG)(data, 'extends') !== undefined;
    // `env_file` stays a field only where it was not read.
    const isPartial = ([top = 'environment']) => inherits || (top === 'environment' && (0,values/* childOf */.GG)(data, 'env_file') !== undefined);
    return {
        look(path) {
            const value = (0,policy_facts/* valueBelow */.ND)(data, path);
            if (value === undefined)
                return isPartial(path) ? policy_facts/* UNREAD */.yn : policy_facts/* ABSENT */.sj;
            // A variable without a value takes that of whoever builds the spec.
            if (value === null && path[0] === 'environment')
                return { kind: 'deferred' };
            return {
                ...contentOf(value),
                masked: () => (0,policy_facts/* maskedBelow */.he)(masked(), path),
                originIn() {
                    const field = path.length > 0 ? fieldAt(root, path) : undefined;
                    const span = field?.node.kind === 'scalar' ? field.node : (field?.entry?.key ?? field?.node);
                    return (span && field && { at: (0,places/* placeOf */.$t)(span), layer: 0, holds: (0,scope/* reachOf */.x)([field], narrowing) ?? { [dimensions/* CLOUD */.OZ]: [] } });
                },
            };
        },
        stepsBelow(path) {
            const value = (0,policy_facts/* valueBelow */.ND)(data, path);
            return Array.isArray(value) ? [...value.keys()] : typeof value === 'object' ? Object.keys(value ?? {}) : [];
        },
        mayHaveMore: isPartial,
    };
}
function contentOf(value) {
    if (Array.isArray(value))
        return { kind: 'list', value: value.length };
    if (typeof value === 'object' && value !== null)
        return { kind: 'map' };
    const isOpen = (0,policy_facts/* awaitsCi */._n)(value) || (typeof value === 'string' && (0,expressions/* parseInterpolation */.yX)(value) !== undefined);
    return { kind: isOpen ? 'deferred' : 'scalar', value };
}
function fieldAt(root, path) {
    return path.reduce((field, step) => field &&
        (typeof step === 'number' ? (0,fields_field/* itemFields */.v_)(field)[step] : (0,fields_field/* childrenOf */.LU)(field).find((one) => one.path.at(-1) === step)), root);
}

// EXTERNAL MODULE: ./build/policy/policy.js
var policy_policy = __webpack_require__(8301);
// EXTERNAL MODULE: ./build/render/diagram.js
var diagram = __webpack_require__(1220);
// EXTERNAL MODULE: ./build/policy/errors.js
var errors = __webpack_require__(1660);
// EXTERNAL MODULE: ./build/policy/functions.js
var functions = __webpack_require__(2562);
;// CONCATENATED MODULE: ./build/policy/world.js
// Facts as the maps and lists that CEL works on. Nothing is looked at until the expression asks for it.



/** To CEL it is an error, which `||` and `&&` absorb where the other side decides. */
const UNDECIDED = new Error('This is known only at deployment.');
function worldOf(variables, run) {
    const known = new Map();
    const undecided = (read) => {
        run.unknowns.push(read);
        throw UNDECIDED;
    };
    function viewer(variable, facts) {
        /** With `quietly`, to be absent is not worth a word: nobody asked for that path by name. */
        const look = (path, quietly = false) => {
            const read = { variable, path, sight: facts.look(path, run) };
            if (!quietly)
                run.reads.push(read);
            return read.sight.kind === 'unread' ? undecided(read) : read;
        };
        const isSet = (path, quietly) => look(path, quietly).sight.kind !== 'absent';
        const candidatesOf = (within, paths, itemAt) => [
            ...paths.map((path) => () => (isSet(path, true) ? [itemAt(path)] : [])),
            () => (facts.mayHaveMore(within, run) ? undecided({ variable, path: within, sight: { kind: 'unread' } }) : []),
        ];
        const mapAt = (path) => {
            const candidates = () => {
                const keys = facts.stepsBelow(path).filter((step) => typeof step === 'string');
                return candidatesOf(path, keys.map((key) => [...path, key]), (own) => own.at(-1));
            };
            const keys = (0,collections/* once */.Oo)(() => candidates().flatMap((candidate) => candidate()));
            const get = (key) => (typeof key === 'string' ? view([...path, key]) : undefined);
            const map = Object.assign(new Map(), {
                get,
                has: (key) => typeof key === 'string' && isSet([...path, key]),
                keys,
                *[Symbol.iterator]() {
                    for (const key of keys())
                        yield [key, get(key)];
                },
            });
            known.set(map, {
                candidates,
                find: (pattern) => listOf(candidatesOf(path, matching(facts, path, pattern), view)),
            });
            return Object.defineProperty(map, 'size', { get: () => keys().length });
        };
        const listOf = (candidates) => {
            const items = (0,collections/* once */.Oo)(() => candidates.flatMap((candidate) => candidate()));
            const list = lazyList(() => items().length, (index) => items()[index]);
            known.set(list, { candidates: () => candidates });
            return list;
        };
        const view = (path) => {
            const read = look(path);
            const { kind, value } = read.sight;
            if (kind === 'deferred')
                return undecided(read);
            if (kind === 'map')
                return mapAt(path);
            if (kind === 'list')
                return lazyList(() => value, (index) => view([...path, index]));
            return Number.isInteger(value) ? BigInt(value) : value;
        };
        return view;
    }
    return {
        variable(name) {
            const facts = variables[name](run);
            if (!facts)
                run.reads.push({ variable: name, path: [], sight: policy_facts/* ABSENT */.sj });
            return facts ? viewer(name, facts)([]) : null;
        },
        find(within, pattern) {
            // `orValue({})` gives a map of the expression's own.
            const found = known.has(within)
                ? known.get(within)?.find?.(pattern)
                : Object.keys(within).length === 0 && [];
            if (!found)
                throw new functions/* BadArgument */.dB('`find` takes the values, the fields, or a map in them');
            return found;
        },
        quietly(test) {
            const { length } = run.reads;
            let isTold = false;
            try {
                isTold = !test();
            }
            finally {
                if (!isTold)
                    run.reads.length = length;
            }
            return !isTold;
        },
        chooseSide: () => run.choose(2),
        chooseItem(range) {
            const candidates = known.get(range)?.candidates();
            if (candidates) {
                const items = candidates[run.choose(candidates.length)]?.() ?? [];
                // The chosen key has a line, to blame if nothing below it is read.
                if (range instanceof Map)
                    for (const key of items)
                        range.has(key);
                return items;
            }
            return Array.isArray(range) && range.length > 0 ? [range[run.choose(range.length)]] : range;
        },
    };
}
function lazyList(length, itemAt) {
    const isIndex = (key) => typeof key === 'string' && /^\d+$/.test(key);
    return new Proxy([], {
        get: (list, key) => (key === 'length' ? length() : isIndex(key) ? itemAt(Number(key)) : Reflect.get(list, key)),
        has: (list, key) => (isIndex(key) ? Number(key) < length() : key in list),
    });
}
/** The paths below one that a pattern names in any scope. `*` is one step, and `**` any number. */
function matching(facts, within, pattern) {
    const found = [];
    const visit = (path, positions) => {
        const reached = new Set(positions);
        for (const position of reached)
            if (pattern[position] === '**')
                reached.add(position + 1);
        if (reached.has(pattern.length) && path !== within)
            found.push(path);
        for (const step of facts.stepsBelow(path)) {
            const next = [...reached].flatMap((position) => {
                const wanted = pattern[position];
                return wanted === '**' ? position : wanted === '*' || wanted === String(step) ? position + 1 : [];
            });
            if (next.length > 0)
                visit([...path, step], next);
        }
    };
    visit(within, [0]);
    return found;
}
function isOfHead({ variable }) {
    return variable === 'values' || variable === 'service';
}

;// CONCATENATED MODULE: ./build/policy/prove.js
// Evaluates a policy for every scope. One evaluation stands for all the scopes that would answer its reads alike, and
// wherever answers differ, the other scopes are set aside for an evaluation of their own.




/** The policy fails in exactly the scopes of the cases that fail. Throws a `LimitError`. */
function prove(program, variables, space, within) {
    const waiting = within === diagram/* NOWHERE */.JW ? [] : [{ set: within, choices: [] }];
    const done = [];
    for (const fork of waiting) {
        done.push(evaluate(program, variables, space, fork, (other) => waiting.push(other)));
        if (waiting.length > limits/* LIMITS */.b1.policyCases)
            throw new limits/* LimitError */.oC(`what it reads has over ${(0,limits/* formatCount */.B4)(limits/* LIMITS */.b1.policyCases)} combinations`);
    }
    return withoutMoot(done, space);
}
function evaluate(program, variables, space, fork, setAside) {
    const choices = [];
    const run = {
        set: fork.set,
        reads: [],
        unknowns: [],
        among(sets, likely = 0) {
            const partIn = (set) => {
                space.refuel();
                return space.and(run.set, set);
            };
            if (partIn(sets[likely]) === run.set)
                return likely;
            const parts = sets.map(partIn);
            const own = parts.findIndex((part) => part !== diagram/* NOWHERE */.JW);
            for (const set of parts.slice(own + 1))
                if (set !== diagram/* NOWHERE */.JW)
                    setAside({ set, choices: [...choices] });
            run.set = parts[own];
            return own;
        },
        valueOf(dimension) {
            const values = space.dimensions.get(dimension);
            return values?.[run.among(values.map((value) => space.having(dimension, value)))];
        },
        choose(count) {
            const given = fork.choices[choices.length];
            if (given === undefined)
                for (let index = 1; index < count; index++)
                    setAside({ set: run.set, choices: [...choices, index] });
            choices.push(given ?? 0);
            return given ?? 0;
        },
    };
    const outcome = () => {
        try {
            const result = program.run(worldOf(variables, run));
            if (typeof result !== 'boolean')
                return { verdict: 'fails', reason: 'the result is neither true nor false' };
            return { verdict: result ? 'holds' : 'fails' };
        }
        catch (error) {
            if (error instanceof limits/* LimitError */.oC)
                throw error;
            // Of two errors CEL keeps either, so the error does not tell whether an unknown had a say.
            if (run.unknowns.length > 0)
                return { verdict: 'undecided' };
            const reason = (0,errors/* reasonOf */.A3)(error);
            return { verdict: 'fails', reason, lacksKey: reason === undefined };
        }
    };
    const found = outcome();
    return { ...found, set: run.set, reads: found.verdict === 'undecided' ? run.unknowns : run.reads };
}
/** Where one part fails, the policy is decided, whatever the others are. */
function withoutMoot(cases, space) {
    space.refuel();
    space.allowFor(cases.length);
    const failed = space.union(cases.flatMap(({ verdict, set }) => (verdict === 'fails' ? set : [])));
    return cases.flatMap((one) => {
        const set = one.verdict === 'fails' ? one.set : space.without(one.set, failed);
        return set === diagram/* NOWHERE */.JW ? [] : { ...one, set };
    });
}

// EXTERNAL MODULE: ./build/policy/scopes.js
var scopes = __webpack_require__(8534);
// EXTERNAL MODULE: ./build/render/stack.js
var stack = __webpack_require__(1969);
// EXTERNAL MODULE: ./build/render/template.js
var render_template = __webpack_require__(663);
// EXTERNAL MODULE: ./build/render/winners.js
var winners = __webpack_require__(5845);
// EXTERNAL MODULE: ./build/secrets/mask.js
var mask = __webpack_require__(8292);
// EXTERNAL MODULE: ./build/yaml/nodes.js
var nodes = __webpack_require__(2327);
;// CONCATENATED MODULE: ./build/policy/value-facts.js
// The merged Helm values of every scope at once.










/** With `blind`, what was read with credentials is not known. */
function valueFacts(space, { spec, resource }, secrets, blind) {
    if ((0,subjects/* mayGrow */.J8)(spec, resource.service))
        return policy_facts/* NO_FACTS */.Kj;
    const root = spotOf(space, (0,winners/* rootEffects */.BE)((0,stack/* stackOf */.US)(spec, resource)));
    const locate = (path) => {
        const end = path.findIndex((step) => typeof step === 'number');
        const keys = (end < 0 ? path : path.slice(0, end));
        return { spot: keys.reduce((spot, key) => spot.child(key), root), keys, inside: path.slice(keys.length) };
    };
    const mapSight = ({ effects }) => ({
        kind: 'map',
        originIn(set) {
            const { write, layer } = effects.findLast((one) => one.action === 'writes' && space.and(space.of(one.layer), set) !== diagram/* NOWHERE */.JW) ?? {};
            return write && layer && { at: placeInSpec(write), layer: layer.number };
        },
    });
    const leafSight = (leaf, keys, inside, probe) => {
        if (blind && leaf.layer.remote?.confidential)
            return policy_facts/* UNREAD */.yn;
        const template = templateBelow(leaf.template, inside);
        if (!template)
            return policy_facts/* ABSENT */.sj;
        const slots = template.kind === 'text' ? template.parts.flatMap(render_template/* slotsOf */.nK) : [];
        const scope = new Map(slots.map(({ dimension }) => [dimension, probe.valueOf(dimension)]));
        const fill = (0,render_template/* scopeFiller */.JE)((dimension) => scope.get(dimension));
        const defaults = slots.flatMap((slot) => scope.get(slot.dimension) === undefined && fill(slot) !== undefined ? (slot.parameter?.key ?? []) : []);
        return {
            ...value_facts_contentOf(template, fill),
            defaults: leaf.layer.parameter ? [leaf.layer.parameter] : defaults,
            masked: () => (0,policy_facts/* maskedBelow */.he)((0,mask/* maskValue */.QS)((0,render_template/* fillTemplate */.ou)(leaf.template, fill), keys, secrets, (0,mask/* maskOptions */.hc)(leaf)), inside),
            originIn: () => ({ at: placeInSpec(leaf, inside), layer: leaf.layer.number }),
        };
    };
    return {
        look(path, probe) {
            if (path.length === 0)
                return { kind: 'map' };
            const { spot, keys, inside } = locate(path);
            const winner = spot.winner(probe);
            if (typeof winner !== 'string')
                return leafSight(winner, keys, inside, probe);
            return winner === 'unread' ? policy_facts/* UNREAD */.yn : winner === 'map' && inside.length === 0 ? mapSight(spot) : policy_facts/* ABSENT */.sj;
        },
        stepsBelow(path) {
            const { spot, inside } = locate(path);
            const stepsOf = ({ action, write }) => {
                if (action !== 'writes')
                    return [];
                if (write.kind === 'branch')
                    return inside.length === 0 ? [...write.children.keys()] : [];
                const template = templateBelow(write.template, inside);
                return template?.kind === 'list'
                    ? [...template.items.keys()]
                    : template?.kind === 'map'
                        ? [...template.entries.keys()]
                        : [];
            };
            return (0,collections/* unique */.Am)(spot.effects.flatMap(stepsOf));
        },
        mayHaveMore(path, probe) {
            const { spot, inside } = locate(path);
            return inside.length === 0 && spot.others().winner(probe) === 'unread';
        },
    };
}
function spotOf(space, effects) {
    const below = (0,collections/* once */.Oo)(() => (0,winners/* childEffects */.jT)(effects));
    const others = (0,collections/* once */.Oo)(() => spotOf(space, below().onOthers));
    const children = new Map();
    const split = (0,collections/* once */.Oo)(() => {
        space.refuel();
        const decided = (0,winners/* winners */.Z3)(space, effects);
        const byWinner = (0,collections/* groupBy */.$z)(space.valuesOf(decided), (position) => winnerOf(effects[position - 1]));
        const setOf = (position) => {
            space.refuel();
            return (0,winners/* winsOf */.JN)(space, effects, decided, position);
        };
        const groups = [...byWinner.values()];
        return {
            decided,
            kinds: [...byWinner.keys()],
            sets: groups.map((positions) => space.union(positions.map(setOf))),
            groupOf: new Map(groups.flatMap((positions, index) => positions.map((position) => [position, index]))),
        };
    });
    return {
        effects,
        others,
        child(key) {
            const own = below().byKey.get(key);
            return own ? (0,collections/* cached */.PO)(children, key, () => spotOf(space, own)) : others();
        },
        winner(probe) {
            const { decided, kinds, sets, groupOf } = split();
            return kinds[probe.among(sets, groupOf.get(space.valueWithin(decided, probe.set)))];
        },
    };
}
function winnerOf(effect) {
    if (effect?.action !== 'writes')
        return effect?.action === 'unknown' ? 'unread' : 'absent';
    return (0,stack/* isEmptyMap */.qm)(effect.write) ? 'map' : ((0,winners/* leafOf */.eo)(effect) ?? 'map');
}
function templateBelow(top, path) {
    return path.reduce((template, step) => {
        if (typeof step === 'number')
            return template?.kind === 'list' ? template.items[step] : undefined;
        return template?.kind === 'map' ? template.entries.get(step) : undefined;
    }, top);
}
function value_facts_contentOf(template, fill) {
    if (template.kind === 'map')
        return { kind: 'map' };
    if (template.kind === 'list')
        return { kind: 'list', value: template.items.length };
    const value = (0,render_template/* fillTemplate */.ou)(template, fill);
    const isOpen = template.kind === 'text' && template.parts.some((part) => !(0,render_template/* evaluate */._3)(part, fill).known);
    return { kind: isOpen || (0,policy_facts/* awaitsCi */._n)(value) ? 'deferred' : 'scalar', value };
}
/** A line in another repository cannot be shown, so its layer stands for it. */
function placeInSpec(write, inside = []) {
    if (write.layer.remote)
        return (0,places/* placeOf */.$t)(write.layer.node);
    if (inside.length > 0)
        return (0,places/* placeOf */.$t)((0,nodes/* nodeAt */.oB)(write.entry?.value, inside));
    const { file, line, column } = (0,stack/* originOf */.yv)(write);
    return { file, line, column };
}

// EXTERNAL MODULE: ./build/render/classes.js
var classes = __webpack_require__(3473);
// EXTERNAL MODULE: ./build/render/matrix.js
var render_matrix = __webpack_require__(8664);
// EXTERNAL MODULE: ./build/render/space.js
var render_space = __webpack_require__(767);
// EXTERNAL MODULE: ./build/time-limit.js
var time_limit = __webpack_require__(2553);
// EXTERNAL MODULE: ./build/words.js
var words = __webpack_require__(9181);
// EXTERNAL MODULE: ./build/judge/suppressions.js + 1 modules
var suppressions = __webpack_require__(5785);
;// CONCATENATED MODULE: ./build/judge/policies/defaults.js






/** Says so where a policy holds only as long as customers leave some parameters alone. */
function restingOnDefaults(policy, cases, name, { resource }) {
    const holding = cases.filter(({ verdict }) => verdict === 'holds');
    const filled = holding.flatMap(({ set, reads }) => reads
        .filter(isOfHead)
        .flatMap(({ sight }) => (sight.defaults ?? []).map((key) => ({ key, at: () => sight.originIn?.(set)?.at }))));
    // A customer's own document of values may set any key.
    const documents = (holding.length > 0 && (0,subjects/* readsValues */.y4)(policy) ? resource.layers : []).flatMap(({ parameter, node }) => parameter ? { key: parameter, at: () => (0,places/* placeOf */.$t)(node) } : []);
    const all = [...filled, ...documents];
    const at = all[0]?.at();
    if (!at)
        return [];
    const keys = (0,collections/* unique */.Am)(all.map(({ key }) => key));
    const closed = keys.find((key) => (0,render_matrix/* closedValues */.jC)(resource.service.parameters.get(key)));
    const advice = closed ? ` To prove each option, add ${(0,words/* code */.aY)(`var.${closed}: "*"`)} to its \`scope\`.` : '';
    const message = `The policy ${(0,words/* code */.aY)(policy.id)} holds for ${(0,words/* code */.aY)(name)} with ${(0,words/* codeList */.E5)(keys, 'and', 4)} at the default, but a customer may choose another value.${advice}`;
    return [{ rule: 'unproved-parameter', message, at }];
}

// EXTERNAL MODULE: ./build/json.js
var json = __webpack_require__(9368);
// EXTERNAL MODULE: ./build/render/scope-words.js
var scope_words = __webpack_require__(3549);
// EXTERNAL MODULE: ./build/render/when.js
var render_when = __webpack_require__(8185);
;// CONCATENATED MODULE: ./build/judge/policies/blame.js
// Which of a case's reads are worth telling, and which line is to blame.




const MOST_READS = 4;
/** The last layer that had a say is to blame, since it overrides the others. A key that is not set has its map's line. */
function blame(one, space, fallback) {
    const all = (0,collections/* uniqueBy */.pD)(one.reads.toReversed(), ({ variable, path }) => JSON.stringify([variable, path]));
    const isTold = (read) => one.verdict === 'undecided' ||
        ((read.variable !== 'scope' || isUnset(read)) &&
            read.path.length > 0 &&
            !all.some((other) => isAbove(read, other)));
    const reads = [];
    for (const read of all)
        if (reads.length < MOST_READS && isTold(read))
            reads.push(read);
    const missing = one.lacksKey ? reads.find(isUnset) : undefined;
    const origins = (missing ? [missing] : reads)
        .filter(isOfHead)
        .flatMap((read) => [read, ...all.filter((other) => isAbove(other, read))]
        .find(({ sight }) => sight.originIn)
        ?.sight.originIn?.(one.set) ?? []);
    const [origin] = origins.toSorted((a, b) => b.layer - a.layer);
    return {
        ...one,
        set: inOwnClouds(one.set, origins, space),
        reads: reads.reverse(),
        reason: one.reason ?? (one.lacksKey && !missing ? whatIsLacking(all) : undefined),
        at: origin?.at ?? fallback,
    };
}
/** A field of one cloud fails in that cloud alone, unless the matrix does not know that cloud. */
function inOwnClouds(set, origins, space) {
    const limits = origins.flatMap(({ holds }) => Object.entries(holds ?? {}));
    const sets = limits.flatMap(([dimension, values]) => values.map((value) => space.having(dimension, value)));
    return limits.length === 0 || sets.includes(diagram/* NOWHERE */.JW) ? set : space.and(set, space.union(sets));
}
function whatIsLacking(reads) {
    const name = reads.find((read) => read.path.length === 0 && isUnset(read))?.variable;
    return name
        ? `${(0,words/* code */.aY)(name)} is null without a base, so start the policy with ${(0,words/* code */.aY)(`${name} == null ||`)}`
        : 'it asks for a field of something that is no map, such as the key that `all` gives';
}
function isAbove(outer, inner) {
    const { length } = outer.path;
    return (outer.variable === inner.variable &&
        length < inner.path.length &&
        outer.path.every((step, index) => inner.path[index] === step));
}
function isUnset({ sight }) {
    return sight.kind === 'absent';
}

;// CONCATENATED MODULE: ./build/judge/policies/sentences.js
// The cases of a proof as problems: one for each line to blame, with its scopes and the values that were read.












const LONGEST_VALUE = 80;
function problemsOf(policy, cases, space, name, version) {
    const fallback = (0,places/* placeOf */.$t)(version.resource.service.nameNode);
    const blamed = cases
        .filter(({ verdict }) => verdict !== 'holds')
        .map((one) => blame(one, space, fallback))
        .filter(({ set }) => set !== diagram/* NOWHERE */.JW);
    const lead = leadOf(policy);
    // Keys that are not set share the line of their map, and are still apart.
    const groups = (0,collections/* groupBy */.$z)(blamed, ({ verdict, at, reads }) => JSON.stringify([verdict, at, reads.filter(isUnset).at(-1)?.path]));
    return [...groups.values()].map((same) => {
        const [{ verdict, at }] = same;
        space.refuel();
        space.allowFor(same.length);
        const when = (0,render_when/* whenOf */.A)(space, space.union(same.map(({ set }) => set)));
        const claim = `${lead} In ${(0,words/* code */.aY)(name)}, it ${verdict === 'fails' ? 'fails' : 'is undecided'}`;
        const facts = [(0,words/* listOf */.c3)(clausesOf(same, policy)), ...(0,collections/* unique */.Am)(same.map(({ reason }) => reason))]
            .filter(Boolean)
            .join(', and ');
        const tail = facts ? `: ${facts}.` : '.';
        return {
            rule: (0,policy_policy/* ruleOf */.Y)(policy),
            severity: verdict === 'fails' ? policy.severity : 'notice',
            message: `${claim} ${(0,scope_words/* inScopes */.Jn)(when, (0,render_matrix/* namesOf */.eZ)(space.matrix))}${tail}`,
            at,
            scoped: { when, claim: claim + tail },
        };
    });
}
function leadOf({ id, message, assert }) {
    if (message?.trim())
        return (0,words/* asProse */.Ix)(message);
    const expression = assert.trim().replace(/\s+/g, ' ');
    return `${expression.length > LONGEST_VALUE ? `The policy ${(0,words/* code */.aY)(id)}` : (0,words/* code */.aY)(expression)} must hold.`;
}
/** "`a` is `1` or `2` and was `3`", for each path that some cases read. */
function clausesOf(cases, policy) {
    const reads = cases.flatMap((one) => one.reads);
    return [...(0,collections/* groupBy */.$z)(reads, (read) => labelOf(read, policy))].slice(0, MOST_READS).map(([label, same]) => {
        const tenses = [...(0,collections/* groupBy */.$z)(same, ({ variable }) => (variable.startsWith('old') ? 'was' : 'is'))].sort(([a], [b]) => (0,collections/* byText */.z4)(a, b));
        return `${label} ${(0,words/* listOf */.c3)(tenses.map(([verb, own]) => `${verb} ${(0,words/* listOf */.c3)((0,collections/* unique */.Am)(own.map(stateOf)), 'or', MOST_READS)}`))}`;
    });
}
function labelOf({ variable, path, sight }, { assert }) {
    // A key that the expression worked out, and that no file has, may have been made of a secret.
    const last = path.at(-1);
    const isWorkedOut = sight.kind === 'absent' && typeof last === 'string' && !assert.includes(last);
    const text = (isWorkedOut ? path.slice(0, -1) : path).reduce(withStep, variable === 'scope' ? 'scope' : '') || variable;
    return isWorkedOut ? `a key of ${(0,words/* code */.aY)(text)}` : path.length === 0 ? `a part of ${(0,words/* code */.aY)(text)}` : (0,words/* code */.aY)(text);
}
function withStep(text, step) {
    if (typeof step === 'number')
        return `${text}[${step}]`;
    const own = (0,values/* formatPath */.jV)([(0,find/* maskKey */.s9)(step)]);
    return text === '' || own.startsWith('[') ? text + own : `${text}.${own}`;
}
function stateOf({ sight: { kind, value, masked, defaults } }) {
    switch (kind) {
        case 'absent':
            return 'not set';
        case 'unread':
            return 'in a file that was not read';
        case 'deferred':
            return 'known only at deployment';
        case 'map':
            return 'a map';
        case 'list':
            return `a list of ${(0,words/* plural */.LS)(value, 'item')}`;
        case 'scalar': {
            const shown = masked?.() ?? (value === null ? null : find/* MASKED */.uA);
            const text = shown === find/* MASKED */.uA ? find/* MASKED */.uA : (0,words/* code */.aY)((0,words/* shorten */.ml)((0,json/* stringify */.As)(shown), LONGEST_VALUE));
            return defaults?.length ? `${text} (with ${(0,words/* codeList */.E5)(defaults)} at the default)` : text;
        }
    }
}

;// CONCATENATED MODULE: ./build/judge/policies/check.js
// The entry to this folder. It is loaded only when there is a policy.



















/** The base's problems tell which of the head's are not new. */
function judgePolicies(policies, narrowing, secrets) {
    const inForce = policies.inForce.map(prover(narrowing, secrets, false));
    // Its author has not been reviewed, and a verdict would tell of a confidential value bit by bit.
    const tryOut = prover(narrowing, secrets, true);
    return {
        base: [policies.problems, ...inForce].flatMap(({ base }) => base),
        head: [
            ...[policies.problems, ...inForce].flatMap(({ head }) => head),
            ...policies.proposed.flatMap((policy) => preview(policy, tryOut(policy).head)),
        ],
    };
}
function prover(narrowing, secrets, blind) {
    // Policies that tell the same scopes apart share the work of finding each path's winners.
    const grounds = new Map();
    const groundOf = (policy, target) => {
        const matrix = (0,scopes/* matrixFor */.bm)(policy, (0,pairs/* sidesOf */.Mm)(target), narrowing);
        return (0,collections/* cached */.PO)((0,collections/* cached */.PO)(grounds, target.head.resource, () => new Map()), JSON.stringify((0,render_matrix/* namesOf */.eZ)(matrix)), () => {
            const space = new render_space/* Space */.$(matrix);
            const factsOf = (0,collections/* memoize */.Bj)((version) => ({
                values: (0,collections/* once */.Oo)(() => valueFacts(space, version, secrets, blind)),
                fields: (0,collections/* once */.Oo)(() => fieldFacts(version.spec, version.resource.service, secrets, narrowing)),
            }));
            return { space, factsOf };
        });
    };
    const judge = (policy, target, version) => {
        const { space, factsOf } = groundOf(policy, target);
        const { base, isBaseUnread } = target;
        const deployed = (0,collections/* once */.Oo)(() => {
            const set = base ? (0,classes/* scopesIn */.JB)(space, (0,scopes/* matrixFor */.bm)(policy, [base], narrowing)) : diagram/* NOWHERE */.JW;
            return [set, space.without(diagram/* EVERYWHERE */.Zh, set)];
        });
        // A new cloud or option has no earlier self.
        const earlier = (name) => (probe) => isBaseUnread ? policy_facts/* NO_FACTS */.Kj : base && probe.among(deployed()) === 0 ? factsOf(base)[name]() : undefined;
        const variables = {
            values: factsOf(version).values,
            service: factsOf(version).fields,
            oldValues: earlier('values'),
            oldService: earlier('fields'),
            scope: () => (0,scopes/* scopeFacts */.Of)(space, policy.program),
        };
        const cases = prove(policy.program, variables, space, (0,scopes/* reachIn */.hT)(space, policy, version, narrowing));
        const { name } = target.head.resource;
        return [...problemsOf(policy, cases, space, name, version), ...restingOnDefaults(policy, cases, name, version)];
    };
    return (policy) => {
        const found = { base: [], head: [] };
        for (const target of policy.targets) {
            const bounded = (version) => (0,time_limit/* withinSeconds */.N)(limits/* LIMITS */.b1.policySeconds, () => judge(policy, target, version));
            try {
                const problems = bounded(target.head);
                found.head.push(...problems);
                // The base is judged as a change that changes nothing.
                if (target.base && problems.length > 0 && !blind)
                    found.base.push(...bounded(target.base));
            }
            catch (error) {
                if (!(error instanceof limits/* LimitError */.oC))
                    throw error;
                grounds.delete(target.head.resource);
                const rest = target === policy.targets.at(-1) ? '' : ', or for what comes after it';
                const message = `The policy ${(0,words/* code */.aY)(policy.id)} was not proved for ${(0,words/* code */.aY)(target.head.resource.name)}${rest}: ${error.message}. Split it into parts with \`&&\` or \`all\`, or fix some dimensions with the \`matrix\` setting.`;
                found.head.push({ rule: 'limit-exceeded', message, at: policy.at });
                break;
            }
        }
        return found;
    };
}
/** What a policy that is not in force yet would find, as notices, after one that sums them up. */
function preview(policy, problems) {
    const specs = policy.targets.map(({ head }) => head.spec);
    const kept = problems.filter((problem) => !(0,suppressions/* isSilenced */.e2)(problem, specs));
    const counts = [...(0,collections/* groupBy */.$z)(kept, ({ severity }) => severity ?? 'error')].map(([severity, { length }]) => (0,words/* plural */.LS)(length, severity));
    const lead = `Once merged, the policy ${(0,words/* code */.aY)(policy.id)} would`;
    return [
        {
            rule: policy_policy/* PREVIEW */.$y,
            message: `${lead} find ${(0,words/* listOf */.c3)(counts) || 'nothing'} in ${(0,words/* plural */.LS)(policy.targets.length, (0,subjects/* readsValues */.y4)(policy) ? 'resource' : 'service')}.`,
            at: policy.at,
        },
        ...kept.map((problem) => ({
            ...problem,
            rule: policy_policy/* PREVIEW */.$y,
            severity: undefined,
            message: `${lead} say: ${problem.message}`,
        })),
    ];
}


/***/ }),

/***/ 2553:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ withinSeconds)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5505);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7598);



const CALL = new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('work()');
const context = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)());
/** Stops synchronous work wherever it is, so what the work was changing may be left half done. */
function withinSeconds(seconds, work) {
    try {
        return CALL.runInContext(Object.assign(context(), { work }), { timeout: seconds * 1000 });
    }
    catch (error) {
        if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw error;
        throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`it is past the limit of ${seconds} seconds`);
    }
}


/***/ })

};
