// The bundler's entry point, which becomes `dist/index.js`. It must have no top-level `await`, so that the library
// can be loaded with `require()`.
export * from './library.js';

export async function runCli(): Promise<void> {
  await import('./cli/main.js');
}

export async function runAction(): Promise<void> {
  await import('./action/main.js');
}
