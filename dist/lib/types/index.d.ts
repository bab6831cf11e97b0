export * from './apps/library.js';

// Some internal types name Node's Buffer. This declaration makes @types/node optional, and merges with it if present.
declare global {
  interface Buffer {}
}
