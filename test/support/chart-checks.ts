import { local } from './charts.js';
import { findingsOf } from './library.ts';

export const metadata = (name, more = '') => `apiVersion: v2\nname: ${name}\nversion: 1.0.0\n${more}`;
export const check = (spec, chart) =>
  findingsOf({ 'spec.yaml': local(spec), 'chart/Chart.yaml': metadata('app'), ...chart }, { charts: true });
export const withSchema = (schema, values = '') => ({
  'chart/values.schema.json': JSON.stringify(schema),
  'chart/values.yaml': values,
});
export const messages = (findings) =>
  findings.filter(({ severity }) => severity !== 'notice').map(({ line, message }) => `${line}: ${message}`);
