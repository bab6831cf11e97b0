// The shape of the JSON report, from which `schemas/report.schema.json` is generated. It is not used at run time.
import {
  anyMap,
  anything,
  described,
  each,
  flag,
  integer,
  list,
  map,
  number,
  object,
  oneOf,
  text,
  textMap,
  texts,
} from '../../spec/schema/shape.js';

const place = { 'file!': text, 'line!': integer, column: integer };
const origin = object({ ...place, 'layer!': integer, ...each(text, 'name repository revision') });
const when = described(
  'Holds in a scope that fits any one item. What an item leaves out may be anything.',
  list(map(texts)),
);

const finding = object({
  ...each(text, 'rule! message!'),
  'severity!': oneOf('error warning notice'),
  ...place,
  new: described('From `diff`: the base did not have it.', flag),
  breaking: described('The change can break deployments that already run.', flag),
  related: object(place),
  fix: described(
    'Put `text` in place of the columns from `column` up to `endColumn`.',
    object({ ...each(integer, 'line! column! endColumn!'), 'text!': text }),
  ),
  when,
});

const change = object({
  'kind!': oneOf('added removed changed rewired'),
  'path!': texts,
  ...each(anything, 'before after'),
  'origin!': origin,
  masked: flag,
  formula: object(each(anything, 'before! after!')),
  parameter: object({ 'key!': text, ...place }),
});
const groups = list(object({ 'when!': when, 'changes!': list(change) }));
const matrixFields = { 'dimensions!': map(texts), 'regions!': map(texts) };

const fieldKind = oneOf('added removed changed');
const kubeObject = object({
  ...each(text, 'kind! name! namespace'),
  'status!': fieldKind,
  spared: described('An upgrade leaves it as it is.', flag),
  'restarts!': flag,
  'changes!': list(object({ 'kind!': fieldKind, 'path!': texts, ...each(anything, 'before after'), masked: flag })),
});

const resource = object({
  ...each(text, 'file! name!'),
  'status!': oneOf('changed unchanged added removed unknown'),
  renamedFrom: object(each(text, 'file! name!')),
  'chart!': list(object(each(text, 'field! before after'))),
  ...matrixFields,
  'scopes!': object(each(number, 'total! changed!')),
  'groups!': groups,
  possibleGroups: described('Changes that hold unless an unread layer overrides them.', groups),
  unverified: object({ 'when!': when, 'reason!': text }),
  overridden: list(
    object({
      'path!': texts,
      'origin!': origin,
      'everywhere!': flag,
      'by!': list(object({ 'when!': when, 'origin!': origin })),
    }),
  ),
  lost: list(object({ 'when!': when, 'all!': flag })),
  movedDefaults: list(object({ ...each(text, 'dimension! before after'), ...place })),
  customerOverrides: texts,
  chartDefaults: list(object({ 'path!': texts, ...each(anything, 'before after'), 'when!': when })),
  manifests: described(
    'With `--manifests`: what changes in the objects that Helm renders.',
    object({
      'renders!': integer,
      'sampled!': flag,
      'groups!': list(object({ 'when!': when, 'objects!': list(kubeObject) })),
    }),
  ),
  unrendered: described(
    'With `--manifests`: scopes whose objects could not be compared.',
    object({ 'when!': when, 'reason!': text }),
  ),
});

const fieldOrigin = object({ ...place, anchor: text });
const owner = { 'file!': text, name: described("The service. Absent for the Plan's own fields.", text) };
const usedBy = described(
  "The fields that take the parameter's value.",
  list(object({ service: text, 'path!': texts })),
);
const fieldChange = object({
  'kind!': fieldKind,
  'path!': texts,
  ...each(anything, 'before after'),
  'origin!': fieldOrigin,
  within: described('The path of the outermost map above it that comes or goes with it.', texts),
  ...each(flag, 'masked wording'),
  usedBy,
});
const service = object({
  ...owner,
  'status!': fieldKind,
  'groups!': list(object({ 'when!': when, 'changes!': list(fieldChange) })),
});

const setter = object({
  'origin!': origin,
  'scope!': textMap,
  value: anything,
  'action!': oneOf('sets clears unread'),
});

export const reportShape = object(
  {
    'version!': { ...integer, range: [1, 1] },
    'findings!': list(finding),
    specs: described('The spec files that were checked.', texts),
    resources: described('From `diff`.', list(resource)),
    services: described('From `diff`: each service whose fields change.', list(service)),
    overriddenFields: described(
      'From `diff`: edits to an anchor or an env file that a service overrides.',
      list(object({ ...owner, 'kind!': fieldKind, 'path!': texts, 'origin!': fieldOrigin, 'by!': object(place) })),
    ),
    fields: described(
      'From `explain`, for a field.',
      list(
        object({
          ...owner,
          'path!': texts,
          'when!': when,
          'value!': anything,
          'origin!': fieldOrigin,
          'overrides!': list(object({ 'value!': anything, 'origin!': fieldOrigin })),
          usedBy,
        }),
      ),
    ),
    suppressions: described('From `diff`: those that the change adds.', list(object({ 'rule!': text, ...place }))),
    renders: described(
      'From `render`.',
      list(
        object({
          'resource!': text,
          'scope!': textMap,
          'values!': anyMap,
          unreadLayers: list(integer),
          manifests: list(anyMap),
        }),
      ),
    ),
    matrices: described(
      'From `scopes`.',
      list(object({ 'resource!': text, ...matrixFields, 'count!': number, scopes: list(textMap) })),
    ),
    hidden: described(
      'From `diff`: how many changes each setting keeps out of the report.',
      object(each(integer, 'ignore ignore-fields matrix')),
    ),
    uncompared: described('From `diff`: specs that could not be read far enough to compare them.', texts),
    explanations: described(
      'From `explain`.',
      list(
        object({
          'resource!': text,
          'path!': texts,
          ...matrixFields,
          similar: text,
          'layers!': list(setter),
          'outcomes!': list(object({ 'when!': when, winner: origin, value: anything })),
        }),
      ),
    ),
    rules: described(
      'From `rules`.',
      list(object({ ...each(text, 'id! severity! summary! reason!'), breaking: flag })),
    ),
  },
  { description: 'What scopediff prints with `--format json`. Later releases may add fields.' },
);
