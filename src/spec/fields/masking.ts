import { getFieldText, getScalarText } from '../../yaml/nodes.js';
import type { EnvVariable } from '../model/model.js';
import { coversPath, type Value } from '../scopes/values.js';
import { isSecretParameter, type Secrets } from '../secrets/known.js';
import { hasLiteralText } from '../secrets/literal.js';
import { maskValue } from '../secrets/mask.js';
import { isSecretFile } from '../secrets/names.js';
import { type Field, type FieldReader, isParameterField, PLAIN_READER, readField } from './field.js';

/** Masks fields by the same rules as Helm values. `forceMask` is set when the other side of a change is secret. */
export function createMaskingReader(
  secrets: Secrets,
  placeholder: (hidden: string) => string,
  forceMask = false,
): FieldReader {
  const mask = (field: Field, everything: boolean): Value =>
    maskValue(
      readField(field, PLAIN_READER) ?? null,
      getMaskingPath(field),
      { ...secrets, paths: [] },
      { everything, placeholder },
    );
  return {
    replace: (field) => {
      if (field.shape.opaque) return null;
      const isLeaf = field.node.kind !== 'map';
      if (
        isLeaf &&
        (forceMask || isSecretField(field) || fillsSecret(field, secrets) || isMaskedBySetting(field, secrets))
      )
        return mask(field, true);
      // A list is masked as a whole, because flags and `name`/`value` pairs depend on the adjacent items.
      return field.node.kind === 'list' && !field.shape.items?.fields ? mask(field, false) : undefined;
    },
    scalar: (field) => mask(field, false),
  };
}

/** Whether the `mask` setting covers a field, or an env variable whose value was filled into it. */
function isMaskedBySetting({ path, entry }: Field, { paths: patterns }: Secrets): boolean {
  const sources = ((entry as EnvVariable | undefined)?.filledFrom ?? []).map((name) => [...path.slice(0, -1), name]);
  return patterns.some((pattern) => [path, ...sources].some((candidate) => coversPath(pattern, candidate)));
}

/** Whether the schema makes a field secret, and its value is more than an expression. */
export function isSecretField({ node, shape, parent, path }: Field): boolean {
  const text = getScalarText(node);
  if (text !== undefined && !hasLiteralText(text)) return false;
  if (shape.secret || (path.at(-1) === 'content' && isSecretFile(path.at(-2)?.replace(/.*\//, '') ?? ''))) return true;
  const parameter = /^(defaultValue|options)$/.test(path.at(-1) ?? '')
    ? parent
    : path.at(-2) === 'labeledOptions' && parent?.parent;
  if (!parameter || !isParameterField(parameter)) return false;
  const type = getFieldText(parameter.node, 'type')?.toLowerCase() ?? '';
  const [key, hidden] = [parameter.path.at(-1) as string, type === 'password' || type === 'secret'];
  return isSecretParameter({ key, type, hidden, default: text ?? getFieldText(parameter.node, 'defaultValue') });
}

/** Whether a field is the default of a parameter that fills the place of a secret. */
function fillsSecret({ node, parent, path }: Field, { variables }: Secrets): boolean {
  return (
    path.at(-1) === 'defaultValue' &&
    parent !== undefined &&
    isParameterField(parent) &&
    variables.has(`$var.${parent.path.at(-1)}`) &&
    hasLiteralText(getScalarText(node) ?? '')
  );
}

/**
 * Returns the keys from which to infer whether a value is secret. A key that the schema declares is used without its
 * ancestors, so that the `type` of a parameter named `credentials` is not masked.
 */
function getMaskingPath({ path, parent }: Field): string[] {
  if (!parent) return [];
  if (parent.path === path) return getMaskingPath(parent);
  const key = path.at(-1) as string;
  if (key === 'value' && parent.parent?.shape.identity) return path.slice(-2);
  if (/^(parameterDependencyMap|labeledOptions)$/.test(path.at(-2) ?? '') || /APIParam$/.test(key)) return [];
  if (parent.shape.identity) return [];
  return parent.shape.fields && Object.hasOwn(parent.shape.fields, key) ? [key] : [...getMaskingPath(parent), key];
}
