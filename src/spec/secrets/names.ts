import { ifObvious } from '../../util/words.js';
import { isLiteral, looksGenerated } from './literal.js';

/**
 * - `secret`: its value is one.
 * - `maybe`: it is one if it looks generated, as under `OPENAI_KEY` and not under `topologyKey`.
 * - `reference`: it names a Kubernetes Secret, unless its value could not be such a name.
 */
type Meaning = 'secret' | 'maybe' | 'reference' | 'plain';

const SECRET_ENDING = new RegExp(
  `(${[
    'pass(word|wd|phrase)s?|pwd|secrets?|token|credentials?|creds|erlangcookie|authorization|connectionstring|dockerconfigjson|webhookurl',
    '(api|access|secret|private|licen[cs]e|encryption|signing|master|auth|client|account|app|admin|root|session|shared|gossip)keys?',
    '(fernet|hmac|jwt|tls|ssh|ssl|cookie|storage|service|subscription|integration|write|replicaset)keys?|secretkeybase',
    '(admin|db|root|user|smtp|mail|redis|sql|pg|key|store|auth|require|bind|ldap|repl)(pass|pw)|masterauth',
  ].join('|')})(base64|b64|pem|json|hash|value|data|plain|string|\\d+)?$`,
);
const SECRET_LAST_WORD = /(^| )(pass|pw|salt|dsn|pat)$/;
const SECRET_WORD = /(^| )(password|passwd|passphrase|secret|token|api key)( |$)/;
const MAYBE_LAST_WORD = /(^| )(keys?|auth|cookie|seed|sig|signature|pin|licen[cs]e)$/;
const REFERENCE =
  /existing|(pull|tls|certs?|ca|external|from|password|credentials?|user|db|database|keystore|registry|config|env|admin)secrets?$|(password|secret\w+|token)key$/;
const SWITCH = /(^| )(use|create|generate|mount|automount|enable|allow|require|random)( |$)/;
/** Last words that make a key a fact about a secret, or beside one. */
const HARMLESS_WORD =
  /(name|names|namespace|ref|refs|enabled|create|type|kind|path|file|files|dir|class|provider|store|region|interval|ttl|mode|policy|user|host|port|version|engine|backend|role|arn|length|database|email|url|uri|endpoint|registry|server|id|image|repository|tag|cpu|memory|replicas|count|size|limit|timeout|seconds|days|expiry|expiration|lifetime|method|algorithm|encryption|header|prefix|source|issuer|audience|scope|scopes|duration|period|field|property|annotations|labels|mount|template|format)$/;
const CONTAINER =
  /^(\w*secrets?|\w*credentials|stringdata|\w*passwords|tokens|apikeys|secret(env|envs|envvars|data|values|vars|files))$/;
const HOLDS_REFERENCES = /existing\w*secret|secret(key)?ref$|secretkeys$|remoteref$|^(sealed|external)secrets?$/;
/** Values that switch something, or say where a secret is kept. */
const NO_SECRET = /^(true|false|yes|no|on|off|none|null|enabled|disabled|auto)$|^(vault:|ref\+|arn:|op:\/\/|file:)/i;

interface Traits {
  meaning: Meaning;
  holdsReferences: boolean;
  isContainer: boolean;
  isHarmless: boolean;
  isKey: boolean;
}

const traits = new Map<string, Traits>();

export function isSecretName(name: string): boolean {
  return traitsOf(name).meaning === 'secret';
}

/** Whether a text under a name is a secret. */
export function namesSecret(name: string, text: string): boolean {
  return fits(traitsOf(name).meaning, text);
}

/** Whether a text under some keys is a secret. */
export function isSecretAt(path: readonly string[], text: string): boolean {
  const { length } = path;
  const last = path[length - 1] ?? '';
  const parent = path[length - 2] ?? '';
  const own = traitsOf(last);
  const above = traitsOf(parent);
  const inside = above.isContainer || (!above.isHarmless && traitsOf(path[length - 3] ?? '').isContainer);
  if (above.holdsReferences) return squeeze(last) === 'password' && looksGenerated(text);
  if (own.meaning === 'secret' || own.meaning === 'reference') return fits(own.meaning, text);
  if (above.meaning !== 'plain' && /^(value|data|plain|default)$/i.test(last)) return fits(above.meaning, text);
  if (own.isKey && /^(tls|ssl|licen[cs]e|api|encryption|jwt|signing|auth)$/i.test(parent)) return fits('secret', text);
  if (!inside) return fits(own.meaning, text);
  return fits(own.isKey || own.isHarmless || /^\d{1,4}$/.test(text) ? 'maybe' : 'secret', text);
}

/** Every scalar of a spec is asked about, under few distinct keys, so each key is looked at once. */
function traitsOf(key: string): Traits {
  let known = traits.get(key);
  if (!known) {
    const squeezed = squeeze(key);
    const holdsReferences = HOLDS_REFERENCES.test(squeezed);
    known = {
      meaning: meaningOf(key),
      holdsReferences,
      isContainer: CONTAINER.test(squeezed) && !holdsReferences && !/existing|pull|tls/i.test(key),
      isHarmless: HARMLESS_WORD.test(squeezed),
      isKey: /^keys?$/i.test(key),
    };
    traits.set(key, known);
  }
  return known;
}

function fits(meaning: Meaning, text: string): boolean {
  if (meaning === 'plain' || NO_SECRET.test(text) || !isLiteral(text)) return false;
  if (meaning === 'reference')
    return (
      !/^[a-z\d][a-z\d.-]*$|^\w+$|\{\{/.test(text) ||
      (!text.includes('-') && /[A-Z]/.test(text) && looksGenerated(text))
    );
  return meaning === 'secret' || looksGenerated(text);
}

function meaningOf(name: string): Meaning {
  const words = name
    .slice(-80)
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[^A-Za-z\d]+/g, ' ')
    .trim()
    .toLowerCase();
  const joined = words.replaceAll(' ', '');
  if (SECRET_ENDING.test(joined) || (SECRET_LAST_WORD.test(words) && words !== 'proxy pass')) {
    // `AWS_SECRET_ACCESS_KEY` is the real thing, but `adminPasswordKey` names a key of a Secret.
    if (/secret(access|api)key$/.test(joined)) return 'secret';
    // An annotation such as `example.com/auth-secret` names one too.
    return REFERENCE.test(joined) || /\/.*secret$/.test(name.slice(-80)) ? 'reference' : 'secret';
  }
  // A misspelt key has no effect, but its value is still the password.
  const last = words.slice(words.lastIndexOf(' ') + 1);
  if (/^pas|ord$/.test(last) && ifObvious(last, 'password')) return 'secret';
  if (REFERENCE.test(joined) || HARMLESS_WORD.test(joined) || SWITCH.test(words)) return 'plain';
  if (/[A-Z]_KEY$/.test(name) && !/(public|partition|sort|primary|cache|topology|label|id) key$/.test(words))
    return 'secret';
  if (/(^| )pass(word|wd|phrase) /.test(words)) return 'secret';
  return SECRET_WORD.test(words) || MAYBE_LAST_WORD.test(words) ? 'maybe' : 'plain';
}

function squeeze(key: string): string {
  return key
    .slice(-80)
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
}

/** Whether a file is, by its name, a secret and nothing else. */
export function isSecretFile(name: string): boolean {
  return (
    /\.(key|p12|pfx|jks|keytab)$|^id_[a-z\d]+$|^\.?(htpasswd|pgpass|netrc)$|keyfile|^userlist\./i.test(name) ||
    isSecretName(name.replace(/\.\w{1,8}$/, ''))
  );
}
