import {
  described,
  either,
  flag,
  integer,
  list,
  map,
  object,
  oneOf,
  scalar,
  text,
  texts,
} from '../../spec/schema/shape.js';

const oneOrMore = either(text, texts);

const policy = object(
  {
    'id!': described('Its findings have the rule `policy/<id>`.', text),
    'assert!': described(
      'What must hold, in CEL, of `values`, `oldValues`, `service`, `oldService` and `scope`.',
      text,
    ),
    message: described('What a violation says.', text),
    severity: described('Default: error.', oneOf('error warning notice')),
    resources: described(
      'Globs of the names of the resources and services that it applies to. Default: all.',
      oneOrMore,
    ),
    scope: described(
      'The dimensions that it is limited to, each with its values. Default: every scope.',
      map(either(scalar, list(scalar))),
    ),
  },
  { exactCase: true },
);

export const settingsShape = object(
  {
    version: described('The format of this file. Only 1 exists.', { ...integer, range: [1, 1] }),
    specs: described('Globs of the specs to check. `!` excludes.', oneOrMore),
    matrix: described(
      'Each cloud with its regions, and other dimensions with their values.',
      map(either(scalar, list(scalar))),
    ),
    'fail-on': described('The least severity that fails the run.', oneOf('error warning never')),
    'only-new': described('Leave out findings that the base had too.', flag),
    rules: described('A severity for each rule id, or `off`.', map(oneOf('error warning notice off'))),
    policies: described("The team's own rules, proved for every scope.", list(policy)),
    ignore: described('Value paths to leave out of the diff.', oneOrMore),
    'ignore-fields': described('Field paths to leave out of the diff.', oneOrMore),
    mask: described('Value and field paths to mask, besides those that look secret.', oneOrMore),
    'allow-origins': described("Servers besides GitHub's that may be contacted.", oneOrMore),
    'strict-origins': described('Load charts only from allowed origins and those that the base names.', flag),
    repo: described('Other names of this repository, as OWNER/NAME.', oneOrMore),
    charts: described('Load each chart and hold the values against it.', flag),
    manifests: described('Render each chart with Helm, and show which objects change. Implies `charts`.', flag),
    'kube-version': described('The version of Kubernetes to render for, such as "1.33".', scalar),
    'api-versions': described('APIs that your clusters have besides the built-in ones.', oneOrMore),
    comment: described('When the Action comments.', oneOf('auto always never')),
    'comment-id': described('Keeps the comments of several jobs apart.', text),
    review: described('Comment on the lines of new errors and warnings.', flag),
    'check-run': described('Create a check run with every annotation.', flag),
    labels: described('Label pull requests with the verdict.', flag),
    'fail-on-breaking': described('Fail on breaking changes until they are accepted with a label.', flag),
    'accept-label': described('The label that accepts breaking changes.', text),
  },
  { exactCase: true, description: 'The settings of scopediff, in .scopediff.yaml.' },
);
