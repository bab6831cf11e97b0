import { UsageError } from '../util/errors.js';
import { code } from '../util/words.js';

/** A token that may be sent to the addresses under one prefix. */
export interface Credential {
  prefix: string;
  /** A token, or `user:password`. */
  secret: string;
}

/** Which repository is being reviewed. */
export interface Home {
  /** The addresses that mean this repository, the current one first. */
  urls: string[];
  /** Where the change lands. */
  branches: string[];
  /** A local clone in which tags and commits can be looked up. */
  clone?: string;
  /** A work tree whose submodules may be checked out. */
  checkout?: string;
}

/** What may be contacted, and with which credentials. Nothing in it comes from a spec. */
export interface Access {
  offline: boolean;
  /** The GitHub server's address. */
  server: string;
  allowOrigins: string[];
  /** Charts come only from allowed origins and those that the base names. */
  strictOrigins: boolean;
  credentials: Credential[];
  /** Git may use the credentials of the person who runs it. */
  personal: boolean;
  /** Anyone can read the report, so values read with credentials are masked. */
  publicReport: boolean;
  /** The head is a stranger's, so credentials open only what the base refers to. */
  fork: boolean;
  /** A function, since finding out starts git and most specs never ask. */
  home(): Home;
}

export function githubServer(): string {
  return (process.env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
}

/** The HTTP address of a repository, without credentials. An SSH address stands for its HTTPS twin. */
export function repositoryUrl(written: string): URL | undefined {
  const address = written
    .trim()
    .replace(/^ssh:\/\/(?:[\w.-]+@)?([\w.-]+)(?::\d+)?\//, 'https://$1/')
    .replace(/^[\w.-]+@([\w.-]+):\/?/, 'https://$1/');
  if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) return undefined;
  const url = new URL(address);
  if (url.search || url.hash) return undefined;
  [url.username, url.password] = ['', ''];
  return url;
}

/** Equal for two addresses of one repository. */
export function repositoryId(url: URL): string {
  return `${url.host.replace(/^www\./, '')}${url.pathname}`
    .toLowerCase()
    .replace(/\/$/, '')
    .replace(/\.git$/, '');
}

export function isAllowed({ origin }: URL, { server, allowOrigins }: Access): boolean {
  return origin === new URL(server).origin || allowOrigins.includes(origin);
}

export function originAdvice({ origin }: URL, { personal }: Access): string {
  // The Action reads its settings from the base, so an edit in the same pull request would not help.
  const flag = personal ? ', or pass `--allow-origin`' : ' on the base branch, or to the input of that name';
  return `${code(origin)} is not an allowed origin. Add it to \`allow-origins\` in \`.scopediff.yaml\`${flag}`;
}

/** The credential with the longest prefix that holds the address. A prefix ends at a `/`, so `acme` is not `acme-x`. */
export function credentialFor(url: URL, credentials: Credential[]): Credential | undefined {
  // A server may decode these into a path outside the prefix.
  if (/%2f|%5c|%25|;/i.test(url.pathname)) return undefined;
  const folder = (address: URL): string => `${address.protocol}//${repositoryId(address)}/`.replace(/\.git\/.*/, '/');
  return credentials
    .filter(({ prefix }) => new URL(prefix).origin === url.origin && folder(url).startsWith(folder(new URL(prefix))))
    .sort((a, b) => b.prefix.length - a.prefix.length)[0];
}

export function basicAuthorization({ secret }: Credential): string {
  return `Basic ${Buffer.from(secret.includes(':') ? secret : `x-access-token:${secret}`).toString('base64')}`;
}

/** Lines of `URL-PREFIX=TOKEN`. A line without a token is skipped: that is how a secret arrives in a fork's run. */
export function parseCredentials(text: string, subject: string): Credential[] {
  return text.split('\n').flatMap((line, index) => {
    if (line.trim() === '' || line.trim().startsWith('#')) return [];
    const sign = line.indexOf('=');
    const url = sign > 0 && repositoryUrl(line.slice(0, sign).trim().replace(/^oci:/, 'https:'));
    if (!url)
      throw new UsageError(
        `${subject}, line ${index + 1}: write URL-PREFIX=TOKEN, such as https://github.com/acme/=<token>.`,
      );
    const secret = line.slice(sign + 1).trim();
    return secret ? [{ prefix: url.href, secret }] : [];
  });
}

/** `https://host:port`, if the text is an HTTP or OCI address. */
export function serverOf(url: string): string | undefined {
  const address = url.includes('://') ? url.replace(/^oci:/, 'https:') : `https://${url}`;
  return URL.canParse(address) && /^https?:/i.test(address) ? new URL(address).origin : undefined;
}
