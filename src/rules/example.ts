// The form of a rule's example, and pieces that several share. `npm run bundle` leaves examples out of the bundles.

/** Shown in `docs/rules.md`, and run by the tests. */
export interface Example {
  /** A piece of a spec. Its `-` lines are the mistake, and its `+` lines the mend. */
  diff: string;
  /** Where that piece goes. `scripts/run-example.js` has the text around it. */
  in:
    | 'file'
    | 'plan top'
    | 'service'
    | 'parameter'
    | 'helm'
    | 'chart'
    | 'manifests'
    | 'values'
    | 'compose top'
    | 'compose service'
    | 'settings'
    | 'proposed settings';
  /** The `-` lines are the base of a pull request instead, and the `+` lines its head. */
  change?: true;
  files?: Record<string, string | Buffer>;
  /** What the command line names. */
  paths?: string[];
  /** Words to show in place of `diff`. */
  shown?: string;
}

export const CLOUD_KEY = '"{{ $sys.deploymentCell.cloudProviderName }}"';

export function chartFiles(folder: string, values: string, schema?: object): Record<string, string> {
  return {
    [`${folder}/Chart.yaml`]: 'apiVersion: v2\nname: app\nversion: 1.0.0\n',
    [`${folder}/values.yaml`]: values,
    ...(schema && { [`${folder}/values.schema.json`]: JSON.stringify(schema) }),
  };
}
