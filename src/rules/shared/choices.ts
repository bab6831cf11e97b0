import { knownRegions, mayHaveRegion, ONPREM_PLATFORMS } from '../../spec/model/clouds.js';
import { CLOUD, OTHER, PLATFORM, parameterKeyOf, REGION } from '../../spec/model/dimensions.js';
import type { Spec } from '../../spec/model/model.js';
import { scopeText } from '../../spec/model/parameters.js';
import { type Choice, closedValues } from '../../spec/scopes/matrix.js';
import { unique } from '../../util/collections.js';
import { code, codeList, didYouMean, ifObvious, listOf, nearest } from '../../util/words.js';
import type { ReadProblem } from '../../yaml/places.js';

/** What is wrong with a region or a value that the user chose. A pin may name a dimension that only a deployment knows. */
export function doubtAbout(
  { dimension, value, cloud, at }: Choice,
  specs: Spec[],
  isPin = false,
): ReadProblem | undefined {
  const problem = (rule: string, message: string): ReadProblem => ({ rule, severity: 'warning', message, at });
  if (value === OTHER || dimension === CLOUD) return undefined;
  const conditions = specs.flatMap(({ resources }) =>
    resources.flatMap(({ layers }) => layers.flatMap((layer) => layer.conditions)),
  );
  const tested = conditions
    .filter((condition) => condition.dimension === dimension)
    .map((condition) => condition.value);
  if (value.includes(',') && !tested.includes(value) && !isPin)
    return problem(
      'invalid-settings',
      `${code(value)} is one text, so it matches nothing. Write ${code(`[${value}]`)}.`,
    );

  if (dimension === REGION) {
    const owners = knownRegions().get(value);
    if (owners && cloud && !mayHaveRegion(cloud, value))
      return problem(
        'invalid-settings',
        `${code(value)} is a region of ${listOf(owners)}, not of ${cloud}. Move it there.`,
      );
    if (owners || tested.includes(value)) return undefined;
    const candidates = [...knownRegions().keys()].filter((region) => !cloud || mayHaveRegion(cloud, region));
    const mend = didYouMean(nearest(value, tested) ?? nearest(value, candidates)) || ' Check its spelling.';
    return problem('invalid-settings', `${code(value)} is no known region, and no layer names it.${mend}`);
  }

  const services = specs.flatMap((spec) => spec.services);
  const parameters = services.flatMap((service) => service.parameters.get(parameterKeyOf(dimension) ?? '') ?? []);
  const isPlatform = dimension === PLATFORM && specs.some(({ kind }) => kind === 'onprem');
  if (parameters.length + tested.length === 0 && !isPlatform) {
    if (isPin || specs.some(({ root }) => !root)) return undefined;
    const names = [
      ...conditions.flatMap((one) => one.dimension ?? []),
      ...services.flatMap((one) => [...one.parameters.keys()].map((key) => `var.${key}`)),
    ];
    return problem(
      'unmatched-setting',
      `No spec has the dimension ${code(dimension)}.${didYouMean(nearest(dimension, names)) || ' Remove it.'}`,
    );
  }
  const closed = isPlatform ? [ONPREM_PLATFORMS] : parameters.map(closedValues);
  const isOpen = closed.length === 0 || closed.includes(undefined);
  const options = unique(isOpen ? tested : closed.flatMap((values) => values ?? []));
  if ([value, ...parameters.map((parameter) => scopeText(value, parameter))].some((text) => options.includes(text)))
    return undefined;
  const intended = nearest(value, options);
  // Any value may be meant where the list is open, unless it is one slip from one that a layer tests.
  if (isOpen && !ifObvious(value, intended)) return undefined;
  const name = code(dimension.replace(/^var\./, ''));
  const what = isOpen ? `No layer tests ${name} for ${code(value)}.` : `${code(value)} is not an option of ${name}.`;
  return problem('unmatched-setting', `${what}${didYouMean(intended) || ` It has ${codeList(options)}.`}`);
}
