// The files and folders that a spec names, besides its includes, env files and values files.

import { posix } from 'node:path';
import { unique } from '../../util/collections.js';
import type { Node } from '../../yaml/nodes.js';
import { field, fieldText, scalarsOf, select } from '../../yaml/nodes.js';
import { artifactPath, locationsOf } from './artifacts.js';
import { gitRequest } from './layers.js';
import type { SpecDocument, ValuesFileRequest } from './model.js';

export type { AttachedFile, Attachment } from './model.js';

export interface Pointer {
  /** The map in which the content counts as one more field. */
  holder: Node;
  kind: 'config' | 'secret' | 'folder';
  /** From the repository's root, the likeliest first. */
  places: string[];
  /** Set when the platform fetches it with git, so that it is ours only if this names our repository and branch. */
  request?: ValuesFileRequest;
}

/** The keys by which a spec may point to a file. Quicker than parsing it. */
export const POINTER_KEY =
  /artifact(Relative|sLocal)Path|(terraform|kustomize)Path|(env_|label_|workflow|docker|\b)file["']?:|^include:/im;

export function pointersOf(spec: SpecDocument): Pointer[] {
  const at = (path: string): Node[] => select(spec.root, path);
  const local = (path: string | undefined, ...under: (string | undefined)[]): string[] =>
    path === undefined
      ? []
      : unique([...under, '.'].flatMap((top) => (top ? locationsOf(spec, posix.join(top, path)) : [])));
  const file = (kind: Pointer['kind'], holder: Node, name: string, under?: string): Pointer => ({
    holder,
    kind,
    places: local(fieldText(holder, name), under),
  });
  const folder = (holder: Node, name?: string): Pointer => {
    const [path, artifact, git] = [
      name && fieldText(holder, name),
      artifactPath(holder),
      field(holder, 'gitConfiguration'),
    ];
    const request = gitRequest(git, path);
    if (git) return { holder, kind: 'folder', request, places: request ? [request.path.replace(/\/$/, '')] : [] };
    const inArtifact = path === undefined ? [] : locationsOf(spec, posix.join(artifact ?? '.', path));
    return { holder, kind: 'folder', places: [...inArtifact, ...locationsOf(spec, artifact)] };
  };
  const workflowFiles = (owner: Node): Pointer[] =>
    [...select(owner, 'systemWorkflows.*'), ...select(owner, 'customWorkflows.*')].map((verb) =>
      file('config', verb, 'workflowFile', artifactPath(field(owner, 'operatorCRDConfiguration'))),
    );

  const pointers: Pointer[] =
    spec.kind === 'compose'
      ? [
          ...at('configs.*').map((holder) => file('config', holder, 'file')),
          ...at('secrets.*').map((holder) => file('secret', holder, 'file')),
          ...at('services.*.extends').map((holder) => file('config', holder, 'file')),
          ...scalarsOf(
            [
              'include.*',
              'include.*.path',
              'include.*.path.*',
              'services.*.label_file',
              'services.*.label_file.*',
            ].flatMap(at),
          ).map((holder): Pointer => ({ holder, kind: 'config', places: local(String(holder.value)) })),
        ]
      : [
          ...at('services.*.terraformConfigurations.*.*').map((stack) => folder(stack, 'terraformPath')),
          ...at('services.*.kustomizeConfiguration').map((holder) => folder(holder, 'kustomizePath')),
          ...at('services.*.helmChartConfiguration').map((holder) => folder(holder)),
          ...at('services.*.operatorCRDConfiguration').map((holder) => folder(holder)),
          ...at('services.*.agentConfiguration').map((holder) => file('config', holder, 'dockerfile')),
          ...[...(spec.root ? [spec.root] : []), ...at('services.*')].flatMap(workflowFiles),
        ];
  return pointers.filter(({ places }) => places.length > 0);
}
