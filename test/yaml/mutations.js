import fc from 'fast-check';

/** Together these use every YAML style. They are short so that two mutations often interact. */
const ORIGINALS = [
  'a: 1\nb: two words\nc:\n  d: true\n  e: ~\n',
  'a:\n- x\n- k: 1\n  l: 2\n-\n  - z\n- - w\nb:\n  - 1.5\n',
  '# top\na: 1 # beside\n\n  # between\n# more\nb: "q" # c\nc:\n  # inside\n  d: x\n',
  'a: [1, b c, "d", [e], {f: g}]\nb: {k: v, l: [], "m":2, o}\n',
  'a: [\n  http://h:80/p,\n  k: v, # c\n  -1,\n]\nb: {\n  c: d\n}\n',
  'a: "x\\ty \\"z\\" \\u00e9\\x41\\\\"\nb: \'it\'\'s\'\n"c d": ""\n',
  'a: "one\n  two\\\n  three\n\n  four"\nb: \'p\n  q\'\nc: r\n  s\n\n  t\n',
  'a: |\n  one\n    two\n\n  three\nb: >-\n  four\n  five\n\n   six\nc: 1\n',
  'a:\n  - |+\n    x\n\n  - >2 # c\n      z\n    w\nb: |-\n\n  v',
  'a: &x\n  k: 1\nb: &l [*x, &s t]\nc:\n  <<: *x\n  m: *s\nd: {<<: [*x, {o: 2}], p: *l}\n',
  'a: !!str 1\nb: !!int "2"\nc: !own x\nd: !!map {e: !!float 3}\nf: !!binary aGk=\ng: &t !!bool true\nh: !!null\n',
  '? a\n: 1\n? |\n  b\n: - c\nd: {? e : f}\n',
  '%YAML 1.1\n%TAG !e! tag:yaml.org,2002:\n---\na: !e!int 1\nb: !<tag:x> c\n...\n',
  '---\na:\n  b: x:z\n  c: -d\n---\ne: 1\n',
  '{"a": [1, null], "b": {"c": "d/e"}}\n',
  'a:\r\n  b: 1\r\n  c: |\r\n    x\r\n\r\n  d: "e\r\n    f"\r\n',
];
const CHARACTERS = [
  ...'   \t\t\t\n\n\n\r::--??,,[]{}##&*!|>\'"\\/%@`.<=+~_x01é😀\x00\x7f\x85\x92\xa0\u2028\ufeff\uffff',
];

const edit = fc.record({
  at: fc.noBias(fc.nat()),
  cut: fc.constantFrom(0, 0, 0, 1, 1, 2),
  added: fc.noBias(fc.array(fc.constantFrom(...CHARACTERS), { maxLength: 2 })),
});

function applyEdit(text, { at, cut, added }) {
  const characters = [...text];
  return characters.toSpliced(at % (characters.length + 1), cut, ...added).join('');
}

/** Texts in which up to three places have a character or two added, removed or replaced. */
export function mutatedTexts(seed, numRuns, originals = ORIGINALS) {
  const mutation = fc.tuple(fc.noBias(fc.constantFrom(...originals)), fc.array(edit, { minLength: 1, maxLength: 3 }));
  return fc.sample(mutation, { seed, numRuns }).map(([text, edits]) => edits.reduce(applyEdit, text));
}
