// Finds the files and folders that a spec refers to, other than includes, env files and values files.

import { posix } from 'node:path';
import { unique } from '../../util/collections.js';
import { filterScalars, getField, getFieldText, type Node, selectNodes } from '../../yaml/nodes.js';
import { getArtifactPath, resolvePathCandidates } from './artifacts.js';
import { readGitPathRequest } from './layers.js';
import type { GitPathRequest, SpecDocument } from './model.js';

export interface FileReference {
  /** The map in which the content is compared as an extra field. */
  holder: Node;
  kind: 'config' | 'secret' | 'folder';
  /** The candidate paths from the repository root, most likely first. */
  paths: string[];
  /** Set if the platform fetches the target with git. It is then local only if this repository and branch are named. */
  request?: GitPathRequest;
}

/** Matches the keys that can refer to a file. Searching for them is faster than parsing the spec. */
export const FILE_REFERENCE_KEY =
  /artifact(Relative|sLocal)Path|(terraform|kustomize)Path|(env_|label_|workflow|docker|\b)file["']?:|^include:/im;

export function findFileReferences(spec: SpecDocument): FileReference[] {
  const selectAll = (path: string): Node[] => selectNodes(spec.root, path);
  const resolveLocal = (path: string | undefined, ...baseDirs: (string | undefined)[]): string[] =>
    path === undefined
      ? []
      : unique([...baseDirs, '.'].flatMap((dir) => (dir ? resolvePathCandidates(spec, posix.join(dir, path)) : [])));
  const file = (kind: FileReference['kind'], holder: Node, name: string, baseDir?: string): FileReference => ({
    holder,
    kind,
    paths: resolveLocal(getFieldText(holder, name), baseDir),
  });
  const folder = (holder: Node, name?: string): FileReference => {
    const path = name && getFieldText(holder, name);
    const artifact = getArtifactPath(holder);
    const git = getField(holder, 'gitConfiguration');
    const request = readGitPathRequest(git, path);
    if (git) return { holder, kind: 'folder', request, paths: request ? [request.path.replace(/\/$/, '')] : [] };
    const inArtifact = path === undefined ? [] : resolvePathCandidates(spec, posix.join(artifact ?? '.', path));
    return { holder, kind: 'folder', paths: [...inArtifact, ...resolvePathCandidates(spec, artifact)] };
  };
  const workflowFiles = (owner: Node): FileReference[] =>
    [...selectNodes(owner, 'systemWorkflows.*'), ...selectNodes(owner, 'customWorkflows.*')].map((verb) =>
      file('config', verb, 'workflowFile', getArtifactPath(getField(owner, 'operatorCRDConfiguration'))),
    );

  const references: FileReference[] =
    spec.kind === 'compose'
      ? [
          ...selectAll('configs.*').map((holder) => file('config', holder, 'file')),
          ...selectAll('secrets.*').map((holder) => file('secret', holder, 'file')),
          ...selectAll('services.*.extends').map((holder) => file('config', holder, 'file')),
          ...filterScalars(
            [
              'include.*',
              'include.*.path',
              'include.*.path.*',
              'services.*.label_file',
              'services.*.label_file.*',
            ].flatMap(selectAll),
          ).map((holder): FileReference => ({ holder, kind: 'config', paths: resolveLocal(String(holder.value)) })),
        ]
      : [
          ...selectAll('services.*.terraformConfigurations.*.*').map((stack) => folder(stack, 'terraformPath')),
          ...selectAll('services.*.kustomizeConfiguration').map((holder) => folder(holder, 'kustomizePath')),
          ...selectAll('services.*.helmChartConfiguration').map((holder) => folder(holder)),
          ...selectAll('services.*.operatorCRDConfiguration').map((holder) => folder(holder)),
          ...selectAll('services.*.agentConfiguration').map((holder) => file('config', holder, 'dockerfile')),
          ...[...(spec.root ? [spec.root] : []), ...selectAll('services.*')].flatMap(workflowFiles),
        ];
  return references.filter(({ paths }) => paths.length > 0);
}
