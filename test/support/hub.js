import { onTestFinished } from 'vitest';
import { GitHub } from './github.js';
import { always, asFiles, on, withLayers } from './specs.js';

/** A GitHub that stops when the test does. */
export async function startHub(files, options) {
  const hub = await GitHub.start({ 'README.md': 'Hello\n', ...asFiles(files) }, options);
  onTestFinished(hub.http.close);
  return hub;
}

/** A spec whose base layer, on line 10, sets `replicas`. Azure overrides it. */
export const app = (replicas, options) =>
  withLayers([always(`replicas: ${replicas}`), on('azure', 'replicas: 9')], {
    parameters: ['key: size, type: Float64, defaultValue: "2"'],
    ...options,
  });

/** The same spec with an error that has a fix. */
export const BROKEN = app('$var.siz');

/** A GitHub with a pull request from `app(1)` to the given head. */
export async function openPull(head = app(2), options = {}) {
  const hub = await startHub(options.base ?? app(1), options);
  hub.push(asFiles(head), { fork: options.fork ?? false });
  return hub;
}
