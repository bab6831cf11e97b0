import { type Field, readField } from '../spec/fields/field.js';
import { createMaskingReader, isSecretField } from '../spec/fields/masking.js';
import { findEditedAlias, findFirstDifference, getFieldOrigin } from '../spec/fields/origin.js';
import { getPlanFields, getServiceFields } from '../spec/fields/roots.js';
import { getAffectedScopes } from '../spec/fields/scope.js';
import { findFieldsUsingParameter } from '../spec/fields/uses.js';
import { getLatest, listSides, type Pair, type SpecPair } from '../spec/load/pairs.js';
import type { Service, Spec } from '../spec/model/model.js';
import type { ScopeFilter } from '../spec/scopes/scopes.js';
import { coversPath, type Value } from '../spec/scopes/values.js';
import type { WhenItem } from '../spec/scopes/when.js';
import { maskKey } from '../spec/secrets/find.js';
import type { Secrets } from '../spec/secrets/known.js';
import { type Masker, maskSides } from '../spec/secrets/mask-sides.js';
import { groupBy } from '../util/collections.js';
import type { Entry } from '../yaml/nodes.js';
import { type Place, toPlace } from '../yaml/places.js';
import { findFieldDifferences } from './field-walk.js';
import { listDroppedItems } from './replaced-lists.js';
import type { FieldChange, FieldOverride, ReplacedList, ServiceDiff } from './types.js';

export interface FieldOptions extends ScopeFilter {
  ignoreFields: string[][];
  secrets: Secrets;
}

export interface ComparedFields {
  services: ServiceDiff[];
  overrides: FieldOverride[];
  replacedLists: (ReplacedList & { name?: string })[];
}

/** Compares everything but the Helm values: the Plan's own fields and those of each service. Both sides must have parsed. */
export function compareFields(specs: SpecPair, options: FieldOptions): ComparedFields {
  const { base, head } = specs;
  if (base === head) return { services: [], overrides: [], replacedLists: [] };
  const compared = [
    compareServiceOrPlan(
      specs,
      undefined,
      { base: base && getPlanFields(base), head: head && getPlanFields(head) },
      options,
    ),
    ...specs.services.map((service) => {
      const fields = {
        base: base && service.base && getServiceFields(base, service.base),
        head: head && service.head && getServiceFields(head, service.head),
      };
      return compareServiceOrPlan(specs, service, fields, options);
    }),
  ];
  return {
    services: compared.flatMap(({ services }) => services),
    overrides: compared.flatMap(({ overrides }) => overrides),
    replacedLists: compared.flatMap(({ replacedLists }) => replacedLists),
  };
}

function compareServiceOrPlan(
  specs: Pair<Spec>,
  service: Pair<Service> | undefined,
  fields: Pair<Field>,
  options: FieldOptions,
): ComparedFields {
  const subject = { file: getLatest(specs).file, name: service && getLatest(service).name };
  const shouldSkip = ({ path }: Field): boolean =>
    path.length > 0 && options.ignoreFields.some((pattern) => coversPath(pattern, path));
  const status = fields.base && fields.head ? 'changed' : fields.head ? 'added' : 'removed';
  const changes: { where: WhenItem; change: FieldChange }[] = describeRename(service).map((change) => ({
    where: {},
    change,
  }));
  const overrides: FieldOverride[] = [];
  const replaced = new Set<Pair<Field>>();
  for (const difference of findFieldDifferences(fields, shouldSkip)) {
    const where = getAffectedScopes(difference.parameter ?? listSides(difference), options);
    if (!where) continue;
    const { base, head, hiddenBy } = difference;
    const [field, spec, otherSpec] = (head ? [head, specs.head, specs.base] : [base, specs.base, specs.head]) as [
      Field,
      Spec,
      Spec?,
    ];
    const alias = status === 'changed' ? findEditedAlias(field, spec, otherSpec) : undefined;
    const edit = {
      kind: base && head ? ('changed' as const) : head ? ('added' as const) : ('removed' as const),
      path: field.path.map(maskKey),
    };
    const origin = getFieldOrigin(alias ?? findFirstDifference(field, head && base), spec);
    if (hiddenBy) {
      if (!alias) overrides.push({ ...subject, ...edit, origin, by: toPlace(hiddenBy.entry?.key ?? hiddenBy.node) });
      continue;
    }
    if (difference.replaces) replaced.add(difference.replaces);
    const isDefault = field.path.length === 3 && field.path[2] === 'defaultValue' && specs.head && service?.head;
    const usedBy = isDefault
      ? findFieldsUsingParameter(specs.head as Spec, isDefault, field.path[1] as string)
      : undefined;
    const wording = field.shape.wording || undefined;
    changes.push({
      where,
      change: {
        ...edit,
        ...maskFieldSides(difference, options.secrets, shouldSkip),
        origin,
        within: difference.within?.path.map(maskKey),
        wording,
        usedBy: usedBy?.length ? usedBy : undefined,
      },
    });
  }

  const groups = [...groupBy(changes, ({ where }) => JSON.stringify(where)).values()]
    .map((same) => ({ when: [same[0].where], changes: same.map(({ change }) => change) }))
    .sort((a, b) => Object.keys(a.when[0] as WhenItem).length - Object.keys(b.when[0] as WhenItem).length);
  const reached = new Set(overrides.length > 0 ? changes.map(({ change }) => JSON.stringify(change.origin)) : []);
  return {
    services: groups.length > 0 || status !== 'changed' ? [{ ...subject, status, groups }] : [],
    overrides: overrides.filter(({ origin }) => !reached.has(JSON.stringify(origin))),
    replacedLists: [...replaced].flatMap((sides) => {
      const { before, after } = maskFieldSides(sides, options.secrets, shouldSkip);
      const [{ path, entry }, dropped] = [getLatest(sides), after === undefined ? [] : listDroppedItems(before, after)];
      const [at, earlier] = [entry, entry?.shadowed?.[0]].map((written) => toPlace((written as Entry).key)) as [
        Place,
        Place,
      ];
      return dropped.length > 0 ? { name: subject.name, path, dropped, at, earlier } : [];
    }),
  };
}

function describeRename({ base, head }: Pair<Service> = {}): FieldChange[] {
  if (!base || !head || base.name === head.name) return [];
  return [{ kind: 'changed', path: ['name'], before: base.name, after: head.name, origin: toPlace(head.nameNode) }];
}

function maskFieldSides(
  sides: Pair<Field>,
  secrets: Secrets,
  shouldSkip: (field: Field) => boolean,
): Pick<FieldChange, 'before' | 'after' | 'masked' | 'shown'> {
  if (listSides(sides).some(({ shape }) => shape.opaque)) return {};
  // A password's default is masked on both sides, even if the parameter has another type on one of them.
  const isHidden = listSides(sides).some(isSecretField);
  const createMasker = (field: Field | undefined): Masker | undefined =>
    field &&
    ((placeholder) =>
      readField(field, { ...createMaskingReader(secrets, placeholder, isHidden), shouldSkip }) as Value);
  return maskSides(createMasker(sides.base), createMasker(sides.head));
}
