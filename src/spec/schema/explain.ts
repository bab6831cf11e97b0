import { code } from '../../util/words.js';
import type { Alias, Anchoring } from '../../yaml/linker.js';
import { scalarText } from '../../yaml/nodes.js';
import { placeOf, type ReadProblem, textOf } from '../../yaml/places.js';
import { isDeferred } from '../model/expressions.js';
import { aliasesToBlame } from './aliases.js';
import type { Fault } from './check.js';
import { lacksAll, missingKey, unknownKey } from './explain-keys.js';
import { wrongChoice, wrongForm, wrongType } from './explain-values.js';
import type { Format } from './sites.js';
import { anchorOf, isCompose, subject } from './sites.js';

/** One problem in plain words for each mistake. */
export function explainFaults(faults: Fault[], format: Format, links?: Anchoring): ReadProblem[] {
  const blamedAlias = aliasesToBlame(faults, links);
  const blamed = new Set<Alias>();
  return faults.flatMap((fault) => {
    const problem = explain(fault, format);
    const alias = problem && blamedAlias(fault);
    if (!alias) return problem ?? [];
    if (blamed.has(alias)) return [];
    blamed.add(alias);
    // The anchor may be right for its other uses, so nothing is mended there.
    const message = `${code(`*${alias.name}`)} does not fit here. ${problem.message}`;
    return { ...problem, message, at: placeOf(alias), related: problem.at, fix: undefined };
  });
}

function explain(fault: Fault, format: Format): ReadProblem | undefined {
  const { site } = fault;
  switch (fault.kind) {
    case 'unknown':
      return unknownKey(site, fault.entry, format);
    case 'missing':
      return missingKey(site, fault.name, format);
    case 'none-of':
      return lacksAll(site);
    case 'type':
      return wrongType(site, format);
    case 'form':
      return wrongForm(site, format);
    case 'key-form': {
      const name = site.entry?.name ?? '';
      const message = `The name ${code(name)} must be ${site.parent?.shape.keyForm?.expected}.`;
      return isDeferred(name) ? undefined : { rule: 'invalid-value', message, at: placeOf(anchorOf(site)) };
    }
    case 'empty': {
      if (!isCompose(format) || site.shape.nullable || !site.shape.types) return undefined;
      if (site.parent?.shape.required?.includes(site.entry?.name ?? '')) return undefined;
      const message = `${subject(site)} is empty, which Compose refuses. Remove the key, or fill it in.`;
      return { rule: 'wrong-type', message, at: placeOf(anchorOf(site)) };
    }
    case 'twice': {
      if (format === 'rewritten compose' || isDeferred(textOf(site.node))) return undefined;
      const message = `${subject(site)} is there twice, which Compose refuses. Remove one.`;
      return { rule: 'invalid-value', message, at: placeOf(site.node) };
    }
    case 'falling': {
      const [low, high] = [fault.low, fault.high].map(({ name, value }) => `${code(name)} (${scalarText(value)})`);
      const message = `${low} is above ${high}. Swap them, or change one.`;
      return { rule: 'invalid-value', severity: 'warning', message, at: placeOf(fault.low.value) };
    }
    case 'choice':
      return wrongChoice(site);
    case 'range': {
      const [min, max] = site.shape.range ?? [];
      const message = `${subject(site)} is ${code(textOf(site.node))}, but must be ${min === max ? min : `from ${min} to ${max}`}.`;
      return { rule: 'invalid-value', severity: 'warning', message, at: placeOf(site.node) };
    }
    case 'repeated': {
      const message = `${code(fault.entry.name)} and ${code(fault.first.name)} are one field, since case does not count. Remove one.`;
      return {
        rule: 'duplicate-key',
        severity: 'warning',
        message,
        at: placeOf(fault.entry.key),
        related: placeOf(fault.first.key),
      };
    }
    case 'outdated': {
      const { deprecated, ignored, tooNew } = site.shape;
      const at = placeOf(anchorOf(site));
      if (tooNew) {
        const message = `${subject(site)} is newer than the Compose that the vendor's CLI has, which refuses it. Remove it.`;
        return { rule: 'unknown-key', severity: format === 'compose' ? 'error' : 'warning', message, at };
      }
      return deprecated
        ? { rule: 'deprecated', message: `${subject(site)} is deprecated. Use ${deprecated}.`, at }
        : { rule: 'ignored-key', message: `The platform ignores ${subject(site)}: ${ignored}.`, at };
    }
  }
}
