import { type Complain, choicesIn } from '../../spec/load/choices.js';
import { CLOUDS } from '../../spec/model/clouds.js';
import { CLOUD, canonicalDimension, OTHER, REGION } from '../../spec/model/dimensions.js';
import { type Choice, misspeltCloud } from '../../spec/scopes/matrix.js';
import { code, didYouMean, nearest } from '../../util/words.js';
import type { Entry } from '../../yaml/nodes.js';
import { entriesOf, field, fieldEntry, fieldText, isNull, itemsOf, type Node, scalarsOf } from '../../yaml/nodes.js';
import { placeOf, type Severity } from '../../yaml/places.js';
import type { Policy } from './policy.js';

export const QUOTE_ADVICE = 'Put this expression in quotes: YAML takes a leading `!`, and any `: `, for its own.';
const ID = /^[A-Za-z\d][\w.-]{0,79}$/;

/** Skips a policy that has any error. With a misspelt `resources` key, for example, it would apply to everything. */
export function policiesFrom(
  list: Node | undefined,
  hasSchemaError: (item: Node) => boolean,
  complain: Complain,
): Policy[] {
  const ids = new Set<string>();
  return itemsOf(list).flatMap((item): Policy | [] => {
    if (hasSchemaError(item)) return [];
    let isValid = true;
    const reject: Complain = (node, message) => {
      isValid = false;
      complain(node, message);
    };
    const [id = '', assert = ''] = [fieldText(item, 'id'), fieldText(item, 'assert')];
    const [idNode, assertSpan] = [field(item, 'id') ?? item, field(item, 'assert') ?? item];
    if (!ID.test(id)) reject(idNode, `A policy needs an \`id\` of letters, digits, \`-\`, \`_\` and \`.\`.`);
    else if (ids.has(id)) reject(idNode, `Another policy has the id ${code(id)}. Rename one.`);
    else if (isTagged(fieldEntry(item, 'assert'))) reject(assertSpan, QUOTE_ADVICE);
    else if (assert.trim() === '') reject(assertSpan, `The policy ${code(id)} needs an \`assert\`.`);
    ids.add(id);
    const resources = field(item, 'resources');
    const policy = {
      id,
      resources: scalarsOf([resources, ...itemsOf(resources)]).flatMap((glob) =>
        isNull(glob) ? [] : String(glob.value),
      ),
      scope: parseScope(field(item, 'scope'), reject),
      assert,
      assertSpan,
      message: fieldText(item, 'message'),
      severity: (fieldText(item, 'severity') ?? 'error') as Severity,
      at: placeOf(idNode),
    };
    return isValid ? policy : [];
  });
}

/** In `assert: ! has(x)`, YAML reads the `!` as a tag and drops it, which would invert the policy. */
function isTagged(entry: Entry | undefined): boolean {
  return (
    entry !== undefined && /^\s*:\s+(&\S+\s+)?!/.test(entry.key.source.text.slice(entry.key.end, entry.key.end + 200))
  );
}

function parseScope(scope: Node | undefined, complain: Complain): Choice[] {
  return entriesOf(scope).flatMap(({ name, key, value }) => {
    const dimension = canonicalDimension(name);
    const choices = choicesIn(value).map((choice) => ({ ...choice, dimension }));
    if (CLOUDS.includes(name)) complain(key, `Write ${code(`cloud: ${name}`)}, and its regions under \`region\`.`);
    else if (dimension !== CLOUD && dimension !== REGION && !/^[\w-]+\.\S+$/.test(dimension))
      complain(key, `${code(name)} is not a dimension.${didYouMean(nearest(name, [CLOUD, REGION]) ?? `var.${name}`)}`);
    else if (choices.length === 0) complain(key, `${code(name)} has no value. Write ${code(`"${OTHER}"`)} for any.`);
    for (const { value: cloud } of dimension === CLOUD ? choices : [])
      if (misspeltCloud(cloud)) complain(value, `${code(cloud)} is not a cloud.${didYouMean(misspeltCloud(cloud))}`);
    return choices;
  });
}
