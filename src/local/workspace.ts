// Turns paths, references and flags into what a review reads.

import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, posix, resolve } from 'node:path';
import { groupBy } from '../collections.js';
import { UsageError } from '../errors.js';
import type { ReviewRequest } from '../review.js';
import { parseMatrix } from '../settings/matrix.js';
import { readSettingsFile, type SettingsFile, settingsPathIn } from '../settings/read.js';
import { API_VERSION, combineSettings, demand, type FailOn, KUBE_VERSION, ORIGIN } from '../settings/settings.js';
import { githubServer, parseCredentials } from '../source/access.js';
import { directoryTree, findWorkTree, isDirectory, isPresent, relativePath } from '../source/directory.js';
import { throughFilters } from '../source/filters.js';
import { resolveCommit } from '../source/git.js';
import { localHome, mergeBaseTree, treeAt } from '../source/local-repository.js';
import { confine, exists, isUnder, type Tree } from '../source/tree.js';
import { canonicalDimension } from '../spec/dimensions.js';
import { OTHER_SETTINGS_FILE, SETTINGS_FILE } from '../spec/discover.js';
import { withRevisions } from './revisions.js';

/** What every command takes. Each has a flag of the same name. */
export interface Options {
  /** Default: the process's working directory. */
  cwd?: string;
  /** Default: `.scopediff.yaml` at the root. */
  config?: string;
  /** Pins dimensions, as in `{ cloud: 'aws', 'var.tier': 'pro' }`. */
  scope?: Record<string, string>;
  /** Short for the same keys of `scope`. */
  cloud?: string;
  region?: string;
  /** Passes over the files that git does not track. */
  tracked?: boolean;
  /** YAML, as for the setting. */
  matrix?: string;
  failOn?: FailOn;
  onlyNew?: boolean;
  offline?: boolean;
  charts?: boolean;
  /** Renders each chart with the Helm on the `PATH`, or that in `SCOPEDIFF_HELM`. */
  manifests?: boolean;
  kubeVersion?: string;
  apiVersions?: string[];
  allowOrigins?: string[];
  strictOrigins?: boolean;
  /** This repository's names, as `OWNER/NAME`. */
  repo?: string[];
  /** Where the change lands. */
  branch?: string;
  /** Told of each download and rendering as it starts. */
  onProgress?: (message: string) => void;
}

export interface DiffOptions extends Options {
  paths?: string[];
  /** A commit or a directory. Default: the merge base with the default branch. */
  base?: string;
  /** A commit or a directory. Default: the work tree. */
  head?: string;
  /** Shows only the changes of this resource or service. */
  resource?: string;
}

/** A request, and the way from its root to where files are shown from. */
export interface Workspace {
  request: ReviewRequest;
  shownPath(path: string): string;
}

export function workingDirectory({ cwd }: Options): string {
  return realpathSync(cwd ?? process.cwd());
}

/** One workspace for each root that the paths are in: a git work tree, the working directory, or the path's folder. */
export function openPaths(paths: string[], options: Options): Workspace[] {
  const cwd = workingDirectory(options);
  const located = paths.map((path) => {
    const full = resolve(cwd, path);
    if (!isPresent(full)) throw new UsageError(`${path} does not exist.`);
    const folder = realpathSync(isDirectory(full) ? full : dirname(full));
    const root = findWorkTree(folder) ?? (confine(relativePath(cwd, folder)) === undefined ? folder : cwd);
    return { root, path: relativePath(root, isDirectory(full) ? folder : join(folder, basename(full))) };
  });
  return [...groupBy(located, ({ root }) => root)].map(([root, own]) => {
    const inRoot = own.map(({ path }) => path);
    const request = requestFor(directoryTree(root, inRoot, options.tracked), inRoot, findWorkTree(root), options);
    return { request, shownPath: (path) => relativePath(cwd, resolve(root, path)) };
  });
}

export async function openSides(given: DiffOptions): Promise<Workspace> {
  const cwd = workingDirectory(given);
  const clone = findWorkTree(cwd);
  const options = clone ? withRevisions(given, clone, cwd) : given;
  const asDirectory = (name: string | undefined): string | undefined => {
    if (name === undefined || !isDirectory(resolve(cwd, name))) return undefined;
    // `main` is more likely the branch than a folder of that name, and `./main` says otherwise.
    return clone && !/[/\\]|^\./.test(name) && resolveCommit(clone, name) ? undefined : resolve(cwd, name);
  };
  const inClone = (flag: string, name: string | undefined): string => {
    if (clone) return clone;
    const problem =
      name === undefined
        ? 'This is not a git repository'
        : `${flag} ${name} is not a directory, and this is not a git repository`;
    throw new UsageError(`${problem}. Compare two directories with --base DIR --head DIR.`);
  };
  const [baseFolder, namedHeadFolder] = [asDirectory(options.base), asDirectory(options.head)];
  const headFolder = namedHeadFolder ?? (baseFolder && options.head === undefined ? cwd : undefined);

  const root = baseFolder || headFolder ? undefined : inClone('--base', options.base);
  const paths = (options.paths?.length ? options.paths : ['.']).map((path) => {
    const inRoot = confine(root ? relativePath(root, resolve(cwd, path)) : posix.normalize(path.replaceAll('\\', '/')));
    if (inRoot === undefined)
      throw new UsageError(`${path} is outside ${root ? 'the repository' : 'the compared directories'}.`);
    return inRoot;
  });

  let head: Tree;
  if (headFolder || options.head === undefined) head = directoryTree(headFolder ?? (root as string), paths);
  else head = treeAt(inClone('--head', options.head), options.head, '--head');
  let base: Tree;
  if (baseFolder) base = directoryTree(baseFolder, paths);
  else {
    const repository = inClone('--base', options.base);
    base =
      options.base === undefined
        ? mergeBaseTree(repository, options.branch, (!headFolder && options.head) || 'HEAD')
        : treeAt(repository, options.base, '--base');
  }
  if (root && options.head === undefined) ({ base, head } = await throughFilters(root, base, head));

  const isOnASide = (path: string): boolean =>
    [head, base].some((tree) => exists(tree, path) || tree.list().some((file) => isUnder(file, path)));
  const absent = paths.find((path) => path !== '.' && !isOnASide(path));
  if (absent) throw new UsageError(`${absent} is in neither the base nor the head.`);
  return {
    request: { ...requestFor(head, paths, clone, withSettingsHere(head, options)), base },
    shownPath: (path) => path,
  };
}

/** Two directories are often copies of a part of a repository, whose settings are then in the working directory. */
function withSettingsHere(head: Tree, options: DiffOptions): Options {
  if (options.config !== undefined || exists(head, settingsPathIn(head))) return options;
  return {
    ...options,
    config: [SETTINGS_FILE, OTHER_SETTINGS_FILE].find((name) => existsSync(join(workingDirectory(options), name))),
  };
}

/** The file that `config` names, or else that of a tree. */
export function settingsFor(head: Tree, options: Options): SettingsFile {
  if (options.config === undefined) return readSettingsFile(head);
  const path = resolve(workingDirectory(options), options.config);
  if (!existsSync(path)) throw new UsageError(`--config ${options.config} does not exist.`);
  return readSettingsFile(directoryTree(dirname(path)), basename(path), options.config);
}

function requestFor(head: Tree, paths: string[], clone: string | undefined, options: Options): ReviewRequest {
  const file = settingsFor(head, options);
  const badName = options.repo?.find((name) => !/^[^/\s]+\/[^/\s]+$/.test(name));
  if (badName) throw new UsageError(`--repo takes OWNER/NAME, not ${badName}.`);
  const settings = combineSettings(file.settings, {
    matrix: options.matrix === undefined ? undefined : parseMatrix(options.matrix, '--matrix'),
    failOn: options.failOn,
    onlyNew: options.onlyNew,
    charts: options.charts,
    repo: options.repo,
    strictOrigins: options.strictOrigins,
    allowOrigins: options.allowOrigins?.map((url) => demand('--allow-origin', ORIGIN, url)),
    manifests: options.manifests,
    kubeVersion: options.kubeVersion && demand('--kube-version', KUBE_VERSION, options.kubeVersion),
    apiVersions: options.apiVersions
      ?.flatMap((list) => list.split(','))
      .map((api) => demand('--api-versions', API_VERSION, api)),
  });
  return {
    head,
    paths: paths.includes('.') ? undefined : paths,
    settings,
    problems: file.problems,
    pins: new Map(
      [
        ...Object.entries(options.scope ?? {}),
        ...Object.entries({ cloud: options.cloud, region: options.region }),
      ].flatMap(([name, value]) => (value === undefined ? [] : [[canonicalDimension(name), value] as const])),
    ),
    onProgress: options.onProgress,
    helm: process.env.SCOPEDIFF_HELM,
    access: {
      offline: options.offline ?? false,
      server: githubServer(),
      allowOrigins: settings.allowOrigins,
      strictOrigins: settings.strictOrigins,
      credentials: parseCredentials(process.env.SCOPEDIFF_CREDENTIALS ?? '', 'SCOPEDIFF_CREDENTIALS'),
      personal: true,
      publicReport: false,
      fork: false,
      home: () => localHome(clone, settings.repo, options.branch),
    },
  };
}
