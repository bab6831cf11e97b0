import { braced } from '../../../spec/model/expressions.js';
import { isNumeric } from '../../../spec/model/parameters.js';
import { evaluate, type Filler, type Slot, type Template } from '../../../spec/scopes/template.js';
import { isValueMap, type Value } from '../../../spec/scopes/values.js';
import { cached } from '../../../util/collections.js';
import type { Primitive } from '../../../yaml/scalars.js';

const WORD = /standin(\d+)x/gi;
const NUMBER = /(?<![\w.])\d+(?!\d|\.\d|[A-Za-z]{3})/g;
/** Small enough for a chart that loops over replicas, and unlikely to be computed from anything else. */
const FIRST_NUMBER = 37;
const NUMERIC_SYSTEM_VALUE = /^\$sys\..*(\.(cores|memory|gpus|index|numNodes|numVolumes|size)|externalPorts\[.*)$/;

/** Plain words and numbers that go into Helm for what only a deployment knows, and come out as its expression. */
export class StandIns {
  private readonly byInput = new Map<string, string | number>();
  private readonly labels = new Map<string, string>();
  private taken?: Set<string>;

  /** `texts` are all that a number in the output may come from otherwise. */
  constructor(private readonly texts: () => string[]) {}

  /** A template's value. `isOpen` says that it has a stand-in, whose type may follow the chart's default. */
  fill(template: Template, fill: Filler, chartDefault?: Value): { value: Value; isOpen: boolean } {
    let isOpen = false;
    const standIn = (slot: Slot, like?: Value): Primitive => {
      isOpen = true;
      const type = (!slot.partial && slot.parameter?.type) || typeof like;
      if (type === 'boolean') return true;
      const isNumber = type === 'number' || isNumeric(type) || NUMERIC_SYSTEM_VALUE.test(slot.expression);
      return this.take(slot.expression, isNumber, slot.parameter?.default);
    };
    const visit = (item: Template, like?: Value): Value => {
      if (item.kind === 'literal') return item.value;
      if (item.kind === 'list') return item.items.map((one) => visit(one));
      if (item.kind === 'map') return Object.fromEntries([...item.entries].map(([key, one]) => [key, visit(one)]));
      const [first] = item.parts;
      const isDocument = typeof first === 'object' && first.kind === 'slot' && first.parameter?.type === 'json';
      if (item.whole && isDocument && typeof like === 'object' && like !== null && fill(first) === undefined) {
        isOpen = true;
        return Array.isArray(like) ? [] : {};
      }
      const values = item.parts.map((part) => {
        const { value, known } = evaluate(part, (slot) => fill(slot) ?? standIn(slot, item.whole ? like : undefined));
        isOpen ||= !known;
        return known ? value : this.take(this.restoreText(String(value)).replace(/\{\{ | \}\}/g, ''), false);
      });
      return item.whole ? (values[0] as Primitive) : values.join('');
    };
    const value = visit(template, chartDefault);
    return { value, isOpen };
  }

  hasNumbers(): boolean {
    return this.taken !== undefined;
  }

  restore(value: Value): Value {
    if (this.labels.size === 0) return value;
    if (typeof value === 'string') return this.restoreText(value);
    if (typeof value === 'number') return this.labels.get(String(value)) ?? value;
    if (Array.isArray(value)) return value.map((item) => this.restore(item));
    if (!isValueMap(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [this.restoreText(key), this.restore(item)]));
  }

  restoreText(text: string): string {
    const decoded = /^[A-Za-z\d+/]{11,}=*$/.test(text) ? Buffer.from(text, 'base64').toString() : '';
    if (decoded.search(WORD) >= 0)
      return braced(`$func.base64encode(${this.restoreText(decoded).replace(/^\{\{ ([^{}]*) \}\}$/, '$1')})`);
    const label = (found: string): string => this.labels.get(found.toLowerCase()) ?? found;
    return (this.taken ? text.replace(NUMBER, label) : text).replace(WORD, label);
  }

  private take(expression: string, isNumber: boolean, hiddenDefault?: string): string | number {
    return cached(this.byInput, JSON.stringify([expression, isNumber, hiddenDefault]), () => {
      const standIn = isNumber ? this.freeNumber() : `standin${this.labels.size + 1}x`;
      // A password is never filled in, so only this shows which objects its new default reaches.
      const isSecond = hiddenDefault !== undefined && [...this.labels.values()].includes(braced(expression));
      this.labels.set(String(standIn), braced(expression) + (isSecond ? ' (new default)' : ''));
      return standIn;
    });
  }

  private freeNumber(): number {
    this.taken ??= new Set(this.texts().flatMap((text) => text.match(NUMBER) ?? []));
    let number = FIRST_NUMBER;
    while (this.taken.has(String(number))) number += 2;
    this.taken.add(String(number));
    return number;
  }
}
