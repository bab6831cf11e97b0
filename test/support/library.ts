// The library, from its source, on specs that are given as text.
import { render, review, validate } from '../../src/apps/library.ts';
import { folder } from './files.js';
import { asFiles, changesOf, sides } from './specs.js';

const OFFLINE = { offline: true, repo: ['acme/app'] };

export const diffOf = (base, head, options) =>
  review({ cwd: sides(base, head), base: './base', head: './head', ...OFFLINE, ...options });
export const resourceOf = async (base, head, options) => (await diffOf(base, head, options)).resources[0];
export const findingsOf = async (spec, options) =>
  (await validate({ cwd: folder(asFiles(spec)), ...OFFLINE, ...options })).findings;
export const rendersOf = async (spec, options) =>
  (await render('spec.yaml', { cwd: folder(asFiles(spec)), ...OFFLINE, ...options })).renders;
export const valuesOf = async (spec, scope = { cloud: 'aws' }) => (await rendersOf(spec, { scope }))[0].values;

export const EVERYWHERE = [{}];
export const changes = async (base, head, options) => changesOf(await resourceOf(base, head, options));
