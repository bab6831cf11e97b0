import { context } from '@actions/github';
import { type Review, type ReviewRequest, review } from '../review.js';
import { readSettingsFile } from '../settings/read.js';
import { combineSettings, type Settings } from '../settings/settings.js';
import { githubServer } from '../source/access.js';
import { changedPaths, commitTree } from '../source/commit.js';
import { namedUrls } from '../source/local-repository.js';
import type { Tree } from '../source/tree.js';
import { sameContent } from '../source/tree.js';
import { SETTINGS_FILE } from '../spec/discover.js';
import { code } from '../words.js';
import type { ReadProblem } from '../yaml/places.js';
import type { Api } from './api.js';
import { type Commits, chooseCommits } from './commits.js';
import type { Target } from './event.js';
import { toHeadLines } from './head-lines.js';
import type { Inputs } from './inputs.js';
import { ObjectStore } from './objects.js';

export interface Evaluation extends Review {
  request: ReviewRequest;
  settings: Settings;
  commits: Commits;
  /** The tree whose lines the report gives. */
  shown: Tree;
  settingsEdited: boolean;
  /** What is wrong with the settings in force, which this change did not cause. */
  settingsWarnings: string[];
}

export function repositoryAddress(): string {
  return `${githubServer()}/${context.repo.owner}/${context.repo.repo}`;
}

/** Reviews what an event asks for. Both sides are read as data, from commits: nothing of the head is run. */
export async function evaluate(
  target: Exclude<Target, { kind: 'nothing' }>,
  inputs: Inputs,
  api: Api,
): Promise<Evaluation> {
  const pull = target.kind === 'pull' ? target.pull : undefined;
  // The workflow's token opens this repository and no other.
  const own = inputs.token ? { prefix: repositoryAddress(), secret: inputs.token } : undefined;
  const sampleId = target.kind === 'pull' ? target.pull.headSha : target.head;
  const store = new ObjectStore(
    process.env.GITHUB_WORKSPACE ?? process.cwd(),
    `${repositoryAddress()}.git`,
    own,
    sampleId,
  );
  const commits = await chooseCommits(target, store, api);
  const head = commitTree(store.path, commits.head);
  const base = commits.base === undefined ? undefined : commitTree(store.path, commits.base);

  const inForce = readSettingsFile(
    base && commits.settings === commits.base ? base : commitTree(store.path, commits.settings),
    inputs.config,
  );
  const settings = combineSettings(inForce.settings, inputs.settings);
  const settingsEdited = base !== undefined && !sameContent(head, base, inputs.config);
  const proposed = settingsEdited || !base ? readSettingsFile(head, inputs.config) : undefined;
  const asWarning = ({ at, message }: ReadProblem): string =>
    `${at.file}:${at.line}: ${message} That setting is not applied.`;
  const settingsWarnings = proposed ? [] : inForce.problems.map(asWarning);
  if (!inForce.exists && !proposed?.exists && inputs.config !== SETTINGS_FILE) {
    settingsWarnings.push(
      `The input config names ${code(inputs.config)}, which does not exist, so the defaults apply.`,
    );
  }

  const request: ReviewRequest = {
    head,
    base,
    settings,
    changed: commits.base === undefined ? undefined : changedPaths(store.path, commits.base, commits.head),
    problems: proposed?.problems,
    withValues: inputs.htmlFile !== undefined,
    access: {
      offline: false,
      server: githubServer(),
      allowOrigins: settings.allowOrigins,
      credentials: [...inputs.credentials, ...(own ? [own] : [])],
      personal: false,
      publicReport: context.payload.repository?.private !== true,
      fork: pull?.fork ?? false,
      home: () => ({
        urls: [`${repositoryAddress()}.git`, ...namedUrls(settings.repo)],
        branches: target.kind === 'pull' ? [target.pull.baseRef] : target.branches,
        clone: store.path,
      }),
    },
  };
  const result = await review(request);
  const shown = commits.shown === commits.head ? head : commitTree(store.path, commits.shown);
  const report = shown === head ? result.report : toHeadLines(result.report, head, shown);
  return { ...result, report, request, settings, commits, shown, settingsEdited, settingsWarnings };
}
