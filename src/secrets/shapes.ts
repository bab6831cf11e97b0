// Credentials that show by their form. Each repetition is bounded or cannot overlap, so matching takes linear time.
import { isLiteral, withoutDeferred } from './literal.js';
import { namesSecret } from './names.js';

/** Tokens that their issuer made recognisable. */
const TOKEN = new RegExp(
  [
    /\bgh[pousr]_\w{20}|\bgithub_pat_\w{20}|\bglpat-[\w-]{16}|\bdckr_pat_[\w-]{16}|\bnpm_\w{30}|\bhf_\w{30}/,
    /\b(AKIA|ASIA)[A-Z0-9]{16}|\bAIza[\w-]{30}|\bya29\.[\w-]{20}|\bGOCSPX-[\w-]{16}|\bhv[sb]\.[\w-]{20}/,
    /\bxox[abeprs]-[\w-]{10}|\b[sr]k_(live|test)_\w{10}|\bwhsec_\w{16}|\bSG\.[\w-]{16,40}\./,
    /hooks\.slack\.com\/services\/\w|discord(app)?\.com\/api\/webhooks\/\d|webhook\.office\.com\/webhook/,
    /\bsk-(proj-|ant-[\w-]{0,10})?\w{20}|\beyJ[\w-]{8,400}\.eyJ|\$(2[aby]\$\d\d|apr1|argon2id?)\$[\w./=]{4}/,
    /-----BEGIN [A-Z ]{0,30}PRIVATE KEY|LS0tLS1CRUdJTi[\w+]{0,16}(UFJJVkFURS|BSSVZBVEU|QUklWQVRF)/,
    /\b(Bearer|Basic) (?=[A-Za-z_.~+/-]{0,60}[\d=])[\w.~+/=-]{12}/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

/** In each, the group that matched is the secret. */
const POSITIONAL = new RegExp(
  [
    /:\/\/[^\s/:@]{0,200}:(?!\d{1,5}[/?])([^\s@]{1,300})@/,
    /:\/\/([\w-]{16,200})@/,
    /(?:^|\s)[\w.-]{1,60}:([^\s@]{1,200})@(?:tcp|unix)\(/,
    /[?&]sig=([^\s&]{1,200})/,
    /\b(?:mysql|mariadb)[^\n]{0,100}? -p["']?([^\s"'$]{1,200})/,
    /\b(?:redis|valkey)-cli[^\n]{0,100}? -a +["']?([^\s"'$]{1,200})/,
    /\bcurl[^\n]{0,200}? (?:-u|--user) +["']?[^\s:]{0,80}:([^\s"'$]{1,200})/,
    /\b(?:IDENTIFIED BY|PASSWORD) +'([^\s']{1,200})/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** In each, the first group is a name and the second its value. */
const NAMED = [
  /(?<![\w.-])([\w.-]{2,80})["']? {0,40}(?:=>? {0,40}|: {1,40}|:(?=["']))(?=["']?([^\s"',;&]{1,200}))/g,
  /(?<![\w.-])(--[\w-]{2,60}|requirepass|masterauth) {1,4}(?=["']?([^\s"'-][^\s"']{0,200}))/g,
  /<([\w.-]{2,60})>([^<]{1,200})</g,
  /\bname["']? ?: ?["']?([\w.-]{2,80})["']?[\s,]{1,80}["']?value["']? ?: ?["']?([^\s"']{1,200})/gi,
];
const VALUE_FIRST = /\bvalue["']? ?: ?["']?([^\s"']{1,200})["']?[\s,]{1,80}["']?name["']? ?: ?["']?([\w.-]{2,80})/gi;
/** A variable, the path of a file, or the start of a structure. */
const INDIRECT = /^(\$[A-Za-z_{(]|\/[\w.-]{1,80}\/|[[{]$|[|>][-+]?$)/;

export function hasTokenShape(text: string): boolean {
  return TOKEN.test(text);
}

/** Whether a text is, or holds, a credential by its form alone. */
export function hasSecretShape(text: string): boolean {
  if (text.length < 6) return false;
  if (TOKEN.test(text)) return true;
  if (!/[:=< ]/.test(text)) return false;
  const rest = withoutDeferred(text);
  for (const [, ...groups] of rest.matchAll(POSITIONAL)) if (isLiteral(groups.find(Boolean) ?? '')) return true;
  const isPair = (name = '', value = ''): boolean => !INDIRECT.test(value) && namesSecret(name, value);
  for (const pattern of NAMED)
    for (const [, name, value] of rest.matchAll(pattern)) if (isPair(name, value)) return true;
  return [...rest.matchAll(VALUE_FIRST)].some(([, value, name]) => isPair(name, value));
}
