import { stringify } from '../json.js';
import type { Report } from '../report/report.js';

export function toJson(report: Report): string {
  const resources = report.resources?.map(({ view: _view, ...resource }) => resource);
  return `${stringify({ ...report, resources }, '')}\n`;
}
