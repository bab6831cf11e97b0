import { parseInterpolation } from '../spec/expressions.js';

const SECRET_WORD =
  /(pass(word|wd|phrase)s?|pwd|secrets?|token|credentials?|creds|(api|access|secret|private|license|licence|encryption|signing|master|auth|client|account|app|admin|root|session|shared|gossip|fernet|hmac|jwt|tls|ssh|ssl|cookie|storage|service|subscription|integration|routing|write)keys?|secretkeybase|connectionstring|dockerconfigjson|erlangcookie|authorization|htpasswd|bindpw|webhookurl|(?:^| )(?:pass|pw|salt|dsn|auth|pat))(?: ?(base64|b64|pem|json|hash|value|data|plain|string|\d+))?$/;
/** Keys that end like a secret but name one, or say where it is. */
const REFERENCE_WORD =
  /existing|(pull|tls|cert|certs|ca|external|from|use|create|generate|mount)secrets?$|(password|secret\w+)key$/;
const CONTAINER_WORD =
  /^(\w*secrets?|\w*credentials|stringdata|\w*passwords|tokens|apikeys|secret(env|envs|envvars|data|values|vars|files))$/;
const HARMLESS_WORD =
  /(name|names|namespace|ref|enabled|create|type|kind|path|file|class|provider|store|region|interval|ttl|mode|policy|user|host|port|version|engine|backend|role|arn|length|database|email|url|endpoint|registry|server)$|^key$/;

/** Tokens that their issuer made recognisable. Each repetition is bounded or cannot overlap, so matching is linear. */
const TOKEN_SHAPES = [
  /\bgh[pousr]_\w{20}|\bgithub_pat_\w{20}|\bglpat-[\w-]{16}|\bdckr_pat_[\w-]{16}|\bnpm_\w{30}|\bhf_\w{30}/,
  /\b(AKIA|ASIA)[A-Z0-9]{16}|\bAIza[\w-]{30}|\bya29\.[\w-]{20}|\bGOCSPX-[\w-]{16}|\bhv[sb]\.[\w-]{20}/,
  /\bxox[abeprs]-[\w-]{10}|hooks\.slack\.com\/services\/\w|\b[sr]k_(live|test)_\w{10}|\bwhsec_\w{16}|\bSG\.[\w-]{16,40}\./,
  /\bsk-(proj-|ant-[\w-]{0,10})?\w{20}|\beyJ[\w-]{8,400}\.eyJ|\$(2[aby]\$\d\d|apr1|argon2id?)\$[\w./=]{4}/,
  /-----BEGIN [A-Z ]{0,30}PRIVATE KEY|LS0tLS1CRUdJTi[\w+]{0,16}(UFJJVkFURS|BSSVZBVEU|QUklWQVRF)/,
  /\b(Bearer|Basic) (?=[A-Za-z_.~+/-]{0,60}[\d=])[\w.~+/=-]{12}/,
];
const TOKEN = new RegExp(TOKEN_SHAPES.map(({ source }) => source).join('|'));
const URL_PASSWORD = /:\/\/[^\s/:@]{0,200}:([^\s/]{1,300})@|(?:^|\s)[\w.-]{1,60}:([^\s@]{1,200})@(?:tcp|unix)\(/g;
const ASSIGNMENT =
  /(?<![\w.-])(?:([\w.-]{2,80})["']? {0,40}(?:=>?|:) {0,40}|(--[\w-]{2,60}|requirepass|masterauth|IDENTIFIED BY|PASSWORD) {1,4})(?=["']?([^\s"',;&]{1,200}))/g;
/** What an expression or placeholder becomes while the rest of a text is judged. */
const DEFERRED = '\ufdd2';

/** Whether a key, or the name of a variable or flag, says that its value is a secret. */
export function isSecretKey(key: string): boolean {
  const words = key
    .slice(-80)
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[^A-Za-z\d]+/g, ' ')
    .trim()
    .toLowerCase();
  const joined = words.replaceAll(' ', '');
  if (!SECRET_WORD.test(joined) && !SECRET_WORD.test(words)) return false;
  // `ADMIN_PASSWORD_KEY` names a key of a Secret, but `AWS_SECRET_ACCESS_KEY` is the real thing.
  return /secret(access|api)key$/.test(joined) || !REFERENCE_WORD.test(joined);
}

/** Whether the keys above a literal say that it is a secret. */
export function isSecretPath(path: readonly string[]): boolean {
  const keys = path.map((key) =>
    key
      .slice(-80)
      .toLowerCase()
      .replace(/[^a-z\d]/g, ''),
  );
  const [last = '', parent = ''] = keys.toReversed();
  if (keys.some((key) => /existing|secretkeyref$|secretref$|secretkeys$|pullsecrets$/.test(key))) {
    return last === 'password' && !keys.some((key) => /secretkeys$|existingsecret/.test(key));
  }
  if (isSecretKey(path.at(-1) ?? '')) return true;
  if (last === 'key' && /^(tls|ssl|license|licence|api|encryption|jwt|signing|auth)$/.test(parent)) return true;
  if (/^(value|data|plain|default)$/.test(last) && isSecretKey(path.at(-2) ?? '')) return true;
  const inContainer = keys.slice(0, -1).some((key) => CONTAINER_WORD.test(key) && !REFERENCE_WORD.test(key));
  return inContainer && !HARMLESS_WORD.test(last) && !keys.some((key) => /annotations$|labels$/.test(key));
}

/** Whether a text has anything of its own, besides expressions, placeholders and punctuation between them. */
export function isLiteral(text: string): boolean {
  const rest = withoutDeferred(text);
  return rest.includes(DEFERRED) ? /[\p{L}\p{N}]/u.test(rest.replace(/^(Bearer|Basic) /, '')) : rest.trim() !== '';
}

/** Whether a text is, or holds, a credential by its form alone. */
export function hasSecretShape(text: string): boolean {
  if (text.length < 6) return false;
  if (TOKEN.test(text)) return true;
  const rest = withoutDeferred(text);
  for (const match of rest.matchAll(URL_PASSWORD)) if (isLiteral(match[1] ?? match[2] ?? '')) return true;
  for (const [, name, flag, value = ''] of rest.matchAll(ASSIGNMENT)) {
    const names = name ? isSecretKey(name) : !flag?.startsWith('--') || (isSecretKey(flag) && !value.startsWith('-'));
    // In an ARN, `:secret:name` says where a secret is kept.
    if (names && !rest.startsWith('arn:') && isLiteral(value) && !/^(true|false|null|[[{]|[/$].*)$/.test(value))
      return true;
  }
  return false;
}

export function hasTokenShape(text: string): boolean {
  return TOKEN.test(text);
}

/** Unlike `postgres` or `admin`: so unlikely to be anything else that it is masked wherever it turns up. */
export function isDistinctive(text: string): boolean {
  return (
    text.length >= 8 &&
    ((/\d/.test(text) && /[A-Za-z]/.test(text)) || /[a-z]/.test(text) === /[A-Z]/.test(text) || text.length >= 20)
  );
}

function withoutDeferred(text: string): string {
  if (parseInterpolation(text)?.whole && !text.includes('(')) return DEFERRED;
  if (/^(\$[A-Z_][A-Z\d_]*|<[\w .-]+>|[xX*]{3,}|\$func\.(random|uuid).*)$/.test(text)) return DEFERRED;
  // A call other than a random one may hold a literal, as in `base64encode(hunter2)`.
  return text.replace(
    /\$?\{\{(?! ?\$func\.base64\w+\([^$])[^{}]{0,2000}\}\}|\$\{\w{1,200}\}|\$\(\w{1,200}\)/g,
    DEFERRED,
  );
}
