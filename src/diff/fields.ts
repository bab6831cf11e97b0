import type { Field } from '../spec/fields/field.js';
import { readField } from '../spec/fields/field.js';
import { holdsSecret, maskedReading } from '../spec/fields/masking.js';
import { firstDifference, originAt, switchedAlias } from '../spec/fields/origin.js';
import { planFieldsOf, serviceFieldsOf } from '../spec/fields/roots.js';
import { reachOf } from '../spec/fields/scope.js';
import { fieldsUsing } from '../spec/fields/uses.js';
import type { Pair, SpecPair } from '../spec/load/pairs.js';
import { latest, sidesOf } from '../spec/load/pairs.js';
import type { Service, Spec } from '../spec/model/model.js';
import type { Narrowing } from '../spec/scopes/scopes.js';
import type { Value } from '../spec/scopes/values.js';
import { coversPath } from '../spec/scopes/values.js';
import type { WhenItem } from '../spec/scopes/when.js';
import { maskKey } from '../spec/secrets/find.js';
import type { Secrets } from '../spec/secrets/known.js';
import type { Masker } from '../spec/secrets/sides.js';
import { maskSides } from '../spec/secrets/sides.js';
import { groupBy } from '../util/collections.js';
import type { Entry } from '../yaml/nodes.js';
import type { Place } from '../yaml/places.js';
import { placeOf } from '../yaml/places.js';
import { findFieldDifferences } from './field-walk.js';
import { listDroppedItems } from './replaced-lists.js';
import type { FieldChange, FieldOverride, ReplacedList, ServiceDiff } from './types.js';

export interface FieldOptions extends Narrowing {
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
      { base: base && planFieldsOf(base), head: head && planFieldsOf(head) },
      options,
    ),
    ...specs.services.map((service) => {
      const fields = {
        base: base && service.base && serviceFieldsOf(base, service.base),
        head: head && service.head && serviceFieldsOf(head, service.head),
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
  const subject = { file: latest(specs).file, name: service && latest(service).name };
  const skips = ({ path }: Field): boolean =>
    path.length > 0 && options.ignoreFields.some((pattern) => coversPath(pattern, path));
  const status = fields.base && fields.head ? 'changed' : fields.head ? 'added' : 'removed';
  const changes: { where: WhenItem; change: FieldChange }[] = describeRename(service).map((change) => ({
    where: {},
    change,
  }));
  const overrides: FieldOverride[] = [];
  const replaced = new Set<Pair<Field>>();
  for (const difference of findFieldDifferences(fields, skips)) {
    const where = reachOf(difference.parameter ?? sidesOf(difference), options);
    if (!where) continue;
    const { base, head, hiddenBy } = difference;
    const [field, spec, otherSpec] = (head ? [head, specs.head, specs.base] : [base, specs.base, specs.head]) as [
      Field,
      Spec,
      Spec?,
    ];
    const alias = status === 'changed' ? switchedAlias(field, spec, otherSpec) : undefined;
    const edit = {
      kind: base && head ? ('changed' as const) : head ? ('added' as const) : ('removed' as const),
      path: field.path.map(maskKey),
    };
    const origin = originAt(alias ?? firstDifference(field, head && base), spec);
    if (hiddenBy) {
      if (!alias) overrides.push({ ...subject, ...edit, origin, by: placeOf(hiddenBy.entry?.key ?? hiddenBy.node) });
      continue;
    }
    if (difference.replaces) replaced.add(difference.replaces);
    const isDefault = field.path.length === 3 && field.path[2] === 'defaultValue' && specs.head && service?.head;
    const usedBy = isDefault ? fieldsUsing(specs.head as Spec, isDefault, field.path[1] as string) : undefined;
    const wording = field.shape.wording || undefined;
    changes.push({
      where,
      change: {
        ...edit,
        ...maskFieldSides(difference, options.secrets, skips),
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
      const { before, after } = maskFieldSides(sides, options.secrets, skips);
      const [{ path, entry }, dropped] = [latest(sides), after === undefined ? [] : listDroppedItems(before, after)];
      const [at, earlier] = [entry, entry?.hides?.[0]].map((written) => placeOf((written as Entry).key)) as [
        Place,
        Place,
      ];
      return dropped.length > 0 ? { name: subject.name, path, dropped, at, earlier } : [];
    }),
  };
}

function describeRename({ base, head }: Pair<Service> = {}): FieldChange[] {
  if (!base || !head || base.name === head.name) return [];
  return [{ kind: 'changed', path: ['name'], before: base.name, after: head.name, origin: placeOf(head.nameNode) }];
}

function maskFieldSides(
  sides: Pair<Field>,
  secrets: Secrets,
  skips: (field: Field) => boolean,
): Pick<FieldChange, 'before' | 'after' | 'masked' | 'shown'> {
  if (sidesOf(sides).some(({ shape }) => shape.opaque)) return {};
  // A password's default is masked on both sides, even if the parameter has another type on one of them.
  const isHidden = sidesOf(sides).some(holdsSecret);
  const createMasker = (field: Field | undefined): Masker | undefined =>
    field && ((placeholder) => readField(field, { ...maskedReading(secrets, placeholder, isHidden), skips }) as Value);
  return maskSides(createMasker(sides.base), createMasker(sides.head));
}
