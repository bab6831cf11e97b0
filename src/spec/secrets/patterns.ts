// Patterns for credentials with a known format. Repetitions are bounded or cannot overlap, so matching is linear.

import { hasLiteralText } from './literal.js';
import type { TextRange } from './ranges.js';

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

/** Programs that take a password after a flag whose name does not reveal that. */
const SHORT_FLAGS: [programs: string, flag: string][] = [
  ['mysql|mariadb', '-p'],
  ['(?:redis|valkey|keydb)-(?:cli|benchmark)', '-a +'],
  ['mongo|sshpass|(?:docker|podman|registry|oras|az) login|cypher-shell|cqlsh|rabbitmqadmin', '-p *'],
  ['sqlcmd|mosquitto_', '-P *'],
  ['ldap[a-z]', '-w +'],
  ['curl|etcdctl', `(?:-[a-zA-Z]{0,4}u *|--user[ =]+)["']?[^\\s:]{0,80}:`],
];
const ARGUMENT = `(?:'([^'$]{1,200})'|"([^"$]{1,200})"|([^\\s"'$-][^\\s"']{0,200}))`;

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
  ...SHORT_FLAGS.map(
    ([programs, flag]) => new RegExp(`\\b(?:${programs})(?:[^\\n|;&]|(?<=\\\\)\\n){0,300}? ${flag}${ARGUMENT}`),
  ),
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

/** Finds secrets by their position in a URL or a command, in a text whose expressions are blanked. */
export function findPositionalSecrets(text: string): TextRange[] {
  return POSITIONAL.flatMap((pattern) =>
    [...text.matchAll(pattern)].flatMap(({ indices }) => {
      const range = indices?.slice(1).find(Boolean);
      const found = text.slice(...(range ?? [0, 0]));
      return range && hasLiteralText(found) && !/^\$[\w{(]/.test(found) ? [range] : [];
    }),
  );
}
