import type { MatrixSetting } from '../render/matrix.js';
import type { Severities } from '../rules/rule.js';
import type { Place } from '../yaml/places.js';

export type FailOn = 'error' | 'warning' | 'never';

/** Everything that a team can set, in `.scopediff.yaml`, by a flag or by an input. */
export interface Settings {
  specs: string[];
  specsAt?: Place;
  matrix?: MatrixSetting;
  failOn: FailOn;
  onlyNew: boolean;
  rules: Severities;
  ignore: string[][];
  ignoreFields: string[][];
  mask: string[][];
  allowOrigins: string[];
  strictOrigins: boolean;
  repo: string[];
  charts: boolean;
  comment: 'auto' | 'always' | 'never';
  commentId: string;
  review: boolean;
  checkRun: boolean;
  labels: boolean;
  failOnBreaking: boolean;
  acceptLabel: string;
}

const DEFAULT_SETTINGS: Settings = {
  specs: [],
  failOn: 'error',
  onlyNew: false,
  rules: new Map(),
  ignore: [],
  ignoreFields: [],
  mask: [],
  allowOrigins: [],
  strictOrigins: false,
  repo: [],
  charts: false,
  comment: 'auto',
  commentId: '',
  review: true,
  checkRun: false,
  labels: false,
  failOnBreaking: false,
  acceptLabel: 'scopediff: accepted',
};

/** Later sources win, setting by setting. Allowed origins and repository names add up instead. */
export function combineSettings(...sources: Partial<Settings>[]): Settings {
  const entries = sources.flatMap((source) => Object.entries(source)).filter(([, value]) => value !== undefined);
  return {
    ...DEFAULT_SETTINGS,
    ...Object.fromEntries(entries),
    allowOrigins: sources.flatMap(({ allowOrigins }) => allowOrigins ?? []),
    repo: sources.flatMap(({ repo }) => repo ?? []),
  };
}
