// Patterns for credentials with a known format. Repetitions are bounded or cannot overlap, so matching is linear.

import { findCommandSecrets } from './commands.js';
import { hasLiteralText } from './literal.js';
import type { TextRange } from './ranges.js';
import { findInsertedSecrets } from './sql.js';

/** Matches the start of a token in a well-known format. */
const TOKEN = new RegExp(
  [
    /\bgh[pousr]_\w{20}|\bgithub_pat_\w{20}|\bglpat-[\w-]{16}|\bdckr_pat_[\w-]{16}|\bnpm_\w{30}|\bhf_\w{30}/,
    /\b(AKIA|ASIA)[A-Z0-9]{16}|\bAIza[\w-]{30}|\bya29\.[\w-]{20}|\bGOCSPX-[\w-]{16}|\bhv[sb]\.[\w-]{20}/,
    /\bxox[abeprs]-[\w-]{10}|\b[sr]k_(live|test)_\w{10}|\bwhsec_\w{16}|\bSG\.[\w-]{16,40}\./,
    /hooks\.slack\.com\/services\/\w|discord(app)?\.com\/api\/webhooks\/\d|webhook\.office\.com\/webhook/,
    /\bsk-(proj-|ant-[\w-]{0,10})?\w{20}|\beyJ[\w-]{8,400}\.eyJ|\$(2[aby]\$\d\d|apr1|argon2id?)\$[\w./=]{4}/,
    /-----BEGIN [A-Z ]{0,30}PRIVATE KEY|LS0tLS1CRUdJTi[\w+]{0,16}(UFJJVkFURS|BSSVZBVEU|QUklWQVRF)/,
    /\bAGE-SECRET-KEY-1\w{6}|\$(?:[156]|y|scrypt|pbkdf2[\w-]{0,10})\$[\w./=,]{1,40}\$[\w./+]{6}|\bSCRAM-SHA-256\$\d/,
    /(?<=\b(Bearer|Basic) )(?=[A-Za-z_.~+/-]{0,60}[\d=])[\w.~+/=-]{12}/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

const TOKENS = new RegExp(`(?:${TOKEN.source})[^\\s"'<>\\\\,;&)]*`, 'g');
const PRIVATE_KEY =
  /-----BEGIN [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----(?:[^-]+|-(?!----)){0,1000}(?:-----END[A-Z ]{0,60}-----)?/g;

/** In each pattern, the capture group that matched is the secret. */
const POSITIONAL = [
  /:\/\/[^\s/:@]{0,200}:(?!\d{1,5}[/?])([^\s"']{1,300})@(?=[\w.[\ue000-])/,
  /:\/\/([\w-]{16,200})@/,
  /(?:^|[\s"'=])[\w.-]{1,60}:([^\s@]{1,200})@(?:tcp|unix)\(/,
  /(?::thin:|:oci:|\bsqlplus +)[\w$#.-]{1,60}\/([^\s@]{1,200})@/,
  /[?&]sig=([^\s&"']{1,200})/,
  /\bbot\d{6,12}:([\w-]{16,200})/,
  /\bIDENTIFIED\b[^\n;']{0,80}?\b(?:BY|AS) +["']([^\n"']{1,200})/i,
  /^[ \t]{0,80}(?:user|ACL SETUSER) [^\n]{0,200}? [>#]([^\s]{1,200})/im,
  /(?<![a-z/.-])auth["']?[ \t=:]{1,8}["']?[a-z][\w.-]{1,60}[:/](?![/\d]{1,5}\b|\/)([^\s"']{1,200})/i,
  /(?:\bdefault +"|\$func\.base64encode\(")([^"\n]{1,200})"(?<=(?:pass|pw|secret|token|key)[^\n{]{0,300})/i,
  /\bIDENTIFIED BY +(?!(?:PASSWORD|RANDOM|VALUES)\b)([^\s"';\\]{1,200})/i,
  /\b(?:SET PASSWORD\b[^\n=;]{0,120}= *|PASSWORD\s{1,80}[EN]?|crypt\( *)'(?!\s)((?:[^\n']|''){1,200})'/i,
  /\buser_[\w.-]{1,60}="([^\n"]{1,200})"(?<=LoginModule[^;]{0,2000})/,
  /\.(?:auth|changeUserPassword)\( *\\?["'][^\n"']{1,80}["'], *\\?["']([^\n"'\\]{1,200})/,
  /^[ \t]{0,80}(?:AUTH(?: [\w-]{1,60})?|(?:machine \S{1,200} |default )?login \S{1,80} password) (\S{1,200})[ \t\r]*$/m,
  // The lines of PostgreSQL's password file, and of PgBouncer's list of users.
  /(?:^|["'])[ \t]{0,80}[\w.*\ue000-]{1,200}:(?:\d{4,5}|\*|\ue000{1,80}):[\w*\ue000-]{1,80}:(?![\da-f]{1,4}:)[\w.*\ue000-]{1,80}:([^\s"']{1,200})/m,
  /^[ \t]{0,80}"[\w.@\ue000-]{1,80}" +"([^\n"]{1,200})"(?: "")?[ \t\r]*$/m,
  /\b(md5[\da-f]{32})\b|(\*[\dA-F]{40})\b|\{(?:S?SHA\d{0,3}|S?MD5|CRYPT|PLAIN)\}([^\s"':]{4,200})/,
].map(({ source, flags }) => new RegExp(source, `dg${flags}`));

/** Most values are shorter than this, which avoids compiling the large `TOKEN` pattern for them. */
const MIN_TOKEN_LENGTH = 10;

export function containsToken(text: string): boolean {
  return text.length >= MIN_TOKEN_LENGTH && TOKEN.test(text);
}

export function findTokens(text: string): TextRange[] {
  if (!containsToken(text)) return [];
  return [TOKENS, PRIVATE_KEY].flatMap((pattern) =>
    [...text.matchAll(pattern)].map(({ index, 0: found }): TextRange => [index, index + found.trimEnd().length]),
  );
}

/** Finds secrets by their position in a URL, a command or a file, in a text whose expressions are blanked. */
export function findPositionalSecrets(text: string, find = findAllPositions): TextRange[] {
  return find(text).flatMap(([start, end]): TextRange[] => {
    const found = text.slice(start, end);
    // Of a variable, only the default is a secret.
    const prefix = /^\$\$?\{\w+:?[-=](?=[^$].*\}$)/.exec(found)?.[0];
    if (prefix) return [[start + prefix.length, end - 1]];
    return hasLiteralText(found) && !/^\\?\$\$?[\w{(\ue000]/.test(found) ? [[start, end]] : [];
  });
}

function findAllPositions(text: string): TextRange[] {
  const matched = POSITIONAL.flatMap((pattern) =>
    [...text.matchAll(pattern)].flatMap(
      ({ indices }) => indices?.slice(1).filter((range) => range !== undefined) ?? [],
    ),
  );
  return [...matched, ...findCommandSecrets(text), ...findInsertedSecrets(text)];
}
