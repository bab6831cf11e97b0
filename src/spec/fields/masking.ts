import { fieldText, scalarText } from '../../yaml/nodes.js';
import type { Value } from '../scopes/values.js';
import { coversPath } from '../scopes/values.js';
import type { Secrets } from '../secrets/known.js';
import { isSecretParameter } from '../secrets/known.js';
import { isLiteral } from '../secrets/literal.js';
import { maskValue } from '../secrets/mask.js';
import { isSecretFile } from '../secrets/names.js';
import type { Field, Reading } from './field.js';
import { AS_READ, isParameter, readField } from './field.js';

/** A field as it may be shown, by the same rules as a Helm value. `isHidden` is the verdict of the other side of a change. */
export function maskedReading(secrets: Secrets, placeholder: (hidden: string) => string, isHidden = false): Reading {
  const mask = (field: Field, everything: boolean): Value =>
    maskValue(
      readField(field, AS_READ) ?? null,
      namesOf(field),
      { ...secrets, paths: [] },
      { everything, placeholder },
    );
  return {
    whole: (field) => {
      if (field.shape.opaque) return null;
      const isLeaf = field.node.kind !== 'map';
      if (
        isLeaf &&
        (isHidden || holdsSecret(field) || secrets.paths.some((pattern) => coversPath(pattern, field.path)))
      )
        return mask(field, true);
      // Flags and `name`/`value` pairs are judged beside their neighbours.
      return field.node.kind === 'list' && !field.shape.items?.fields ? mask(field, false) : undefined;
    },
    scalar: (field) => mask(field, false),
  };
}

/** Whether the format itself says that a field is secret, and it is more than an expression. */
export function holdsSecret({ node, shape, parent, path }: Field): boolean {
  const text = scalarText(node);
  if (text !== undefined && !isLiteral(text)) return false;
  if (shape.secret || (path.at(-1) === 'content' && isSecretFile(path.at(-2)?.replace(/.*\//, '') ?? ''))) return true;
  const parameter = /^(defaultValue|options)$/.test(path.at(-1) ?? '')
    ? parent
    : path.at(-2) === 'labeledOptions' && parent?.parent;
  if (!parameter || !isParameter(parameter)) return false;
  const type = fieldText(parameter.node, 'type')?.toLowerCase() ?? '';
  const [key, hidden] = [parameter.path.at(-1) as string, type === 'password' || type === 'secret'];
  return isSecretParameter({ key, type, hidden, default: text ?? fieldText(parameter.node, 'defaultValue') });
}

/**
 * The keys that say what a value is. The format's own keys say it alone, so that the `type` of a parameter named
 * `credentials` is no secret.
 */
function namesOf({ path, parent }: Field): string[] {
  if (!parent) return [];
  if (parent.path === path) return namesOf(parent);
  const key = path.at(-1) as string;
  if (key === 'value' && parent.parent?.shape.identity) return path.slice(-2);
  if (/^(parameterDependencyMap|labeledOptions)$/.test(path.at(-2) ?? '') || /APIParam$/.test(key)) return [];
  if (parent.shape.identity) return [];
  return parent.shape.fields && Object.hasOwn(parent.shape.fields, key) ? [key] : [...namesOf(parent), key];
}
