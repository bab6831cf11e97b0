import { context } from '@actions/github';
import type { Report } from '../../core/report/report.js';
import { type Review, type ReviewRequest, review } from '../../core/review.js';
import { readSettingsFile } from '../../core/settings/read.js';
import { combineSettings, type Settings } from '../../core/settings/settings.js';
import { githubServer } from '../../source/access.js';
import { changedPaths, commitTree } from '../../source/commit.js';
import { namedUrls } from '../../source/local-repository.js';
import type { Tree } from '../../source/tree.js';
import { sameContent } from '../../source/tree.js';
import { OTHER_SETTINGS_FILE, SETTINGS_FILE } from '../../spec/model/discover.js';
import { code } from '../../util/words.js';
import type { ReadProblem } from '../../yaml/places.js';
import { Ancestry } from './ancestry.js';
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
  ancestry: Ancestry;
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
  const checkout = process.env.GITHUB_WORKSPACE ?? process.cwd();
  const store = new ObjectStore(checkout, `${repositoryAddress()}.git`, own, sampleId);
  const ancestry = new Ancestry(store, api);
  const commits = await chooseCommits(target, ancestry);
  const head = commitTree(store.path, commits.head);
  const base = commits.base === undefined ? undefined : commitTree(store.path, commits.base);

  const inForce = readSettingsFile(
    base && commits.settings === commits.base ? base : commitTree(store.path, commits.settings),
    inputs.config,
  );
  const settings = combineSettings(inForce.settings, inputs.settings);
  const settingsEdited =
    base !== undefined &&
    (inputs.config ? [inputs.config] : [SETTINGS_FILE, OTHER_SETTINGS_FILE]).some(
      (path) => !sameContent(head, base, path),
    );
  const proposed = settingsEdited || !base ? readSettingsFile(head, inputs.config) : undefined;
  const asWarning = ({ at, message }: ReadProblem): string =>
    `${at.file}:${at.line}: ${message} That setting is not applied.`;
  const settingsWarnings = proposed ? [] : inForce.problems.map(asWarning);
  if (!inForce.exists && !proposed?.exists && inputs.config && inputs.config !== SETTINGS_FILE) {
    settingsWarnings.push(
      `The input config names ${code(inputs.config)}, which does not exist, so the defaults apply.`,
    );
  }

  const request: ReviewRequest = {
    head,
    base,
    settings,
    changed: commits.base === undefined ? undefined : changedPaths(store.path, commits.base, commits.head),
    inherited: base && { unapplied: inForce.unapplied },
    problems: proposed?.problems,
    proposed: settingsEdited ? combineSettings(proposed?.settings ?? {}, inputs.settings) : undefined,
    withValues: inputs.htmlFile !== undefined,
    helm: inputs.helm,
    access: {
      offline: false,
      server: githubServer(),
      allowOrigins: settings.allowOrigins,
      strictOrigins: settings.strictOrigins,
      credentials: [...inputs.credentials, ...(own ? [own] : [])],
      personal: false,
      publicReport: context.payload.repository?.private !== true,
      fork: pull?.fork ?? false,
      home: () => ({
        urls: [`${repositoryAddress()}.git`, ...namedUrls(settings.repo)],
        branches: target.kind === 'pull' ? [target.pull.baseRef] : target.branches,
        clone: store.path,
        checkout,
      }),
    },
  };
  const result = await review(request);
  const shown = commits.shown === commits.head ? head : commitTree(store.path, commits.shown);
  const report = shown === head ? result.report : toHeadLines(result.report, head, shown);
  return { ...result, report, request, settings, commits, ancestry, shown, settingsEdited, settingsWarnings };
}

/**
 * The findings of every spec, at the lines of the commit that code scanning files them under. An upload closes each
 * alert that it leaves out, so the affected specs are not enough.
 */
export async function reviewAll({ request, commits, ancestry }: Evaluation): Promise<Report> {
  const uploaded = context.eventName === 'pull_request' ? context.sha : commits.head;
  const all = { ...request, changed: undefined, withValues: false };
  if (uploaded === commits.head || !(await ancestry.store.ensure([uploaded]))) return (await review(all)).report;
  return (await review({ ...all, head: commitTree(ancestry.store.path, uploaded), base: undefined })).report;
}
