import type { Module } from '../module.js';
import type { HelmRequest } from './request.js';
import { chartRules } from './rules/charts.js';
import { manifestRules } from './rules/manifests.js';

/** Checks values against their chart (`--charts`), and renders the chart with Helm (`--manifests`). */
export const helmModule: Module<never, HelmRequest> = {
  id: 'helm',
  rules: {
    Charts: chartRules.map((rule) => ({ ...rule, check: () => [] })),
    Manifests: manifestRules.map((rule) => ({ ...rule, check: () => [] })),
  },
  isEnabled: ({ settings }) => settings.charts,
  import: () => import('./load.js'),
};
