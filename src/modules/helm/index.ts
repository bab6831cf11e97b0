import type { Module } from '../module.js';
import type { HelmTarget } from './facts.js';
import type { HelmRequest } from './request.js';
import { CHART_RULES, MANIFEST_RULES } from './rules/index.js';

/** Checks values against their chart (`--charts`), and renders the chart with Helm (`--manifests`). */
export const helmModule: Module<HelmTarget, HelmRequest> = {
  id: 'helm',
  rules: { Charts: CHART_RULES, Manifests: MANIFEST_RULES },
  isEnabled: ({ settings }) => settings.charts,
  import: () => import('./load.js'),
};
