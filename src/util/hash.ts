/** Hashes with SHA-256. `node:crypto` is loaded on first use, since it is slow to load and most runs hash nothing. */
export function sha256(content: string | Buffer, encoding: 'hex' | 'base64' = 'hex'): string {
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(content).digest(encoding);
}
