// Decides whether a spelling suggestion is safe to apply as a fix. A hint may be wrong, but an edit must not be.

import { once } from './collections.js';
import { editDistance, equalsIgnoringDigits, normalizeName } from './words.js';

/** Common infrastructure words that are one letter away from another word, and so are probably not typos. */
const getKnownWords = once(
  () =>
    new Set(
      `add age all api app arm auth back base bind bit blob boot bucket build byte cache call cap card case cell cert
      chart check class cloud code cold core cost count cpu cron data date day deep dev dir disk dns driver edge end env
      event export expose fail fast file fill find flag flow form free from full gate git gpu grant group hard hash head
      heap help high hold home hook host hot hour http https id image import info init inner internal interval ip item job
      key kind label lag last late layer lead level limit line link list live load local lock log logic login long loop low
      mail main map mask master max mem meta meter min mode model mount name net new next node none note number old open
      owner pack page pair part pass patch path peer phase pid ping plan pod point poll pool port post prod proxy pull push
      queue quota quote rack ram range rank rate read ready ref region replica repo request reset rest role roll root route
      router row rule run safe sale salt same save scale scan scope score seed send serve served server service set shard
      share shared shell side sign sink site size slot slow soft sort source ssh ssl stack stage start stat state step stop
      store swap sync table tag target task tcp team temp term test text tier time timer tls token tool top tpu trace track
      type udp uid unit uri url use used user value version view volume wait warm watch web week word work worker write
      writer zone`.split(/\s+/),
    ),
);

const splitWords = (name: string): string[] =>
  name.match(/[A-Z]{2,}(?![a-z])|[A-Z]?[a-z]+|[A-Z]/g)?.map(normalizeName) ?? [];

/** Returns the suggestion only if the written name can only be a typo of it. */
export function safeCorrection(written: string, suggestion: string | undefined): string | undefined {
  if (suggestion === undefined) return undefined;
  if (normalizeName(written) === normalizeName(suggestion)) return suggestion;
  // Only the words that differ count, however long the rest of the name is.
  const [before, after] = [splitWords(written), splitWords(suggestion)];
  const removedWords = before.filter((word) => !after.includes(word));
  const [removed, added] = [removedWords.join(''), after.filter((word) => !before.includes(word)).join('')];
  if (removed.length < 3 || equalsIgnoringDigits(removed, added)) return undefined;
  if ((`${removed}s` === added || removed === `${added}s`) && !removed.startsWith('http')) return suggestion;
  const edits = editDistance(normalizeName(written), normalizeName(suggestion));
  if (edits > (Math.min(removed.length, added.length) >= 9 ? 2 : 1)) return undefined;
  // The word list is incomplete, and a different start usually makes a different word: `leader`, `uninstall`, `cgroup`.
  const startsAlike = removed[0] === added[0] || (removed[0] === added[1] && removed[1] === added[0]);
  const isKnown = (word: string): boolean => getKnownWords().has(word) || getKnownWords().has(word.replace(/s$/, ''));
  return startsAlike && !removedWords.some(isKnown) ? suggestion : undefined;
}
