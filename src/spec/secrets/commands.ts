// Finds the passwords that a command takes by position, after a short flag or on its standard input.

import { isSecretFile } from './names.js';
import type { TextRange } from './ranges.js';
import { readCommand, type Word } from './shell.js';

/** Returns the secrets among the words that follow a program's name. */
type ArgumentReader = (words: Word[]) => (Word | undefined)[];

/** Each pattern matches the start of a program's name. */
const COMMANDS: [programs: string, ...readers: ArgumentReader[]][] = [
  ['mysqladmin|mariadb-admin', matchFlag('-p(?=.)'), matchOperand('password', 0)],
  ['mysql|mariadb', matchFlag('-p(?=.)')],
  [
    '(?:redis|valkey|keydb)-(?:cli|benchmark)',
    matchFlag('-a$'),
    matchOperand('auth2?', -1),
    (words) => words.map((word) => dropPrefix(word, /^[>#<]/)),
  ],
  [
    'rabbitmqctl|lavinmqctl',
    matchOperand('add_user|change_password|authenticate_user', 1, '-n'),
    matchOperand('hash_password', 0),
  ],
  ['mongo|cypher-shell|cqlsh|rabbitmqadmin|couchbase-cli|cbq\\b|rpk\\b|ipmitool', matchFlag('-p')],
  ['sshpass', (words) => matchFlag('-p')(words.slice(0, 2))],
  ['(?:docker|podman|buildah|skopeo|nerdctl|registry|oras|az|oc|cf) login|useradd|usermod|groupadd', matchFlag('-p')],
  ['influx\\b(?!-)', matchFlag('-[pt]$')],
  ['mosquitto_passwd|htpasswd', readBatchPassword],
  ['sqlcmd|bcp\\b|mosquitto_', matchFlag('-P')],
  ['ldappasswd|slappasswd', matchFlag('-[wsa]$')],
  ['ldap[a-z]', matchFlag('-w$')],
  ['curl', matchFlag('-[a-zA-Z]{0,4}u|-U|--(proxy-)?user(=|$)', /^[^:]*:/)],
  [
    'etcdctl',
    matchFlag('-u|--user(=|$)', /^[^:]*:/),
    (words) => matchOperand('add', 0)(words).map((word) => dropPrefix(word, /^[^:]*:/)),
  ],
  ['smbclient', matchFlag('-U', /^[^%]*%/)],
  ['mc(?:li)?(?= )', matchOperand('alias set|host add', 3, '--api|--path'), matchOperand('user add', 2)],
  [
    '(?:vault|bao)(?= )',
    (words) =>
      matchOperand(
        'login|unseal',
        0,
        '-(method|path|address|namespace|field|format)',
      )(words).filter((word) => !word?.text.includes('=')),
  ],
  ['consul(?= )', matchOperand('set-agent-token', 1)],
  ['neo4j-admin', matchOperand('set-initial-password', 0)],
  ['grafana', matchOperand('reset-admin-password', 0, '--homepath|--config|--user-id')],
  ['emqx', matchOperand('admins add|admins passwd', 1)],
  ['(?:ejabberd|prosody)ctl', matchOperand('register|change_password', 2)],
  [
    'openssl',
    matchOperand('passwd', -1, '-salt|-in'),
    matchFlag('-k$'),
    (words) => words.map((word) => dropPrefix(word, /^pass:/)),
  ],
  ['ssh-keygen', matchFlag('-[NP]$')],
  ['mkpasswd', matchOperand('', 0, '-[mSR]')],
  ['echo|printf', readPrintedSecret],
  ['chpasswd', (words) => words.filter(({ isInput }) => isInput).flatMap(readLogins)],
];
const MAX_NESTING = 5;
const PROGRAM = new RegExp(`\\b(?:${COMMANDS.map(([programs]) => `(${programs})`).join('|')})[\\w.-]*`, 'g');
/** Matches a command that reads a password from its standard input. */
const READS_PASSWORD =
  /--(?:password|passphrase|token)-(?:stdin|fd)|--with-token|--askpass|\bsudo -\w*S|passwd\d?\b(?<!\/etc\/passwd)|\bkinit\b|\b(?:vault|bao) login\b|\brabbitmqctl (?:add_user|change_password)|-keystore add\b.*(?:pass|secret|key\b|token)/;

export function findCommandSecrets(text: string): TextRange[] {
  const ends: number[] = [];
  return [...text.matchAll(PROGRAM)].flatMap((match) => {
    const [, ...readers] = COMMANDS[match.slice(1).findIndex(Boolean)] ?? [''];
    // A command may hold another, as in `sh -c`. The depth is bounded so that the time stays linear.
    while ((ends.at(-1) ?? match.index) < match.index) ends.pop();
    if (ends.length >= MAX_NESTING) return [];
    const words = readCommand(text, match.index + match[0].length);
    const last = words.findLast(({ isPipe }) => !isPipe);
    if (last) ends.push(last.start + last.text.length);
    const input = words.filter(({ isInput }) => isInput);
    const readsInput = input.length > 0 && match[0] !== 'chpasswd' && READS_PASSWORD.test(joinWords(words, match[0]));
    return [...readers.flatMap((read) => read(words)), ...(readsInput ? input : [])].flatMap((word): TextRange[] =>
      word && word.text !== '-' ? [[word.start, word.start + word.text.length]] : [],
    );
  });
}

/** Reads the value of a flag, attached or in the next word. With `user`, only what follows that prefix is secret. */
function matchFlag(flag: string, user?: RegExp): ArgumentReader {
  const pattern = new RegExp(`^(?:${flag})=?\\\\*["']?`);
  return (words) =>
    words.map((word, index) => {
      const rest = dropPrefix(word, pattern);
      const next = words[index + 1];
      const value = rest?.text === '' ? (next?.text.startsWith('-') ? undefined : next) : rest;
      return user ? dropPrefix(value, user) : value;
    });
}

/** Reads an operand by its position after a subcommand. `valueFlags` are the flags whose next word is no operand. */
function matchOperand(subcommand: string, position: number, valueFlags = ''): ArgumentReader {
  const [pattern, takesValue] = [new RegExp(`(?:^| )(?:${subcommand})$`, 'i'), new RegExp(`^(?:${valueFlags})$`)];
  return (words) => {
    const operands = words.filter(
      ({ text, isRedirect }, index) =>
        !isRedirect && !text.startsWith('-') && !takesValue.test(words[index - 1]?.text ?? '-'),
    );
    const last = operands.findIndex(({ text }, index) => pattern.test(`${operands[index - 1]?.text} ${text}`));
    return subcommand && last < 0 ? [] : [operands.slice(last + 1).at(position)];
  };
}

/** With `-b`, the last operand is the password. */
function readBatchPassword(words: Word[]): (Word | undefined)[] {
  return words.some(({ text }) => /^-[a-zA-Z]*b[a-zA-Z\d]*$/.test(text)) ? matchOperand('', -1, '-C')(words) : [];
}

/** Reads what is printed into a command that takes a password, or into a file with the name of a secret. */
function readPrintedSecret(words: Word[]): (Word | undefined)[] {
  const printed = words.filter(({ text, isRedirect }) => !isRedirect && !/^-[neE]+$|^(%s|\\n|:)+$/.test(text));
  const targets = words.filter(({ isRedirect }) => isRedirect);
  if (targets.some(({ text }) => /\bchpasswd\b/.test(text)))
    return printed.some(({ text }) => text.includes(':')) ? printed.flatMap(readLogins) : [printed.at(-1)];
  const isSecret = targets.some(({ text, isPipe }) =>
    isPipe ? READS_PASSWORD.test(text) : isSecretFile(text.replace(/.*\//, '')),
  );
  return isSecret ? printed.map((word) => ({ ...word, text: word.text.replace(/\\n$/, '') })) : [];
}

/** Reads the passwords of `user:password` lines. */
function readLogins({ text, start }: Word): Word[] {
  return [...text.matchAll(/:((?:(?!\\n).)+)/g)].map(({ 1: password = '', index }) => ({
    text: password,
    start: start + index + 1,
  }));
}

function dropPrefix(word: Word | undefined, prefix: RegExp): Word | undefined {
  const found = word && !word.isRedirect ? prefix.exec(word.text)?.[0] : undefined;
  if (!word || found === undefined) return undefined;
  const rest = word.text.slice(found.length);
  // In `-p'word'`, the quotes are inside the word.
  const [, opener = '', inside = rest] = /^(["']?)(.*)["']$/s.exec(rest) ?? [];
  const isQuoted = opener !== '' || /["']$/.test(found);
  return { text: isQuoted ? inside : rest, start: word.start + found.length + opener.length };
}

function joinWords(words: Word[], program: string): string {
  return [program, ...words.flatMap(({ text, isRedirect }) => (isRedirect ? [] : text))].join(' ');
}
