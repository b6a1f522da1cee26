// Aligns a finished reading to the schema, with the same builder that the first look uses.
import { ANY, type Shape } from '../../schema/shape';
import { Builder } from '../align/builder';
import { Display } from '../align/display';
import type { Answer } from '../align/preview';
import type { Interpret } from '../align/scalars';
import { readLiteral, readLooseLiteral } from '../syntax/literals';
import { withSingleQuotations } from './doubled-quotes';
import { splitMergedItems } from './merged';
import type { Step } from './search/path';
import { hasRawBackslash, unescape, withoutJoints } from './unescape';

export interface Alignment {
  text: string;
  root: Shape;
  interpret: Interpret;
  /** Valid escapes may be raw backslashes, even where no invalid one shows that. */
  suspicious: boolean;
}

/** For each `open` step, the keys of its object. */
function keysByOpener(steps: Step[]): Map<Step, Set<string>> {
  const keys = new Map<Step, Set<string>>();
  const open: Set<string>[] = [];
  for (const step of steps) {
    if (step.type === 'key') open.at(-1)!.add(step.key);
    if (step.type === 'close') open.pop();
    if (step.type !== 'open') continue;
    open.push(new Set());
    keys.set(step, open.at(-1)!);
  }
  return keys;
}

function addWord(builder: Builder, word: string, cut: boolean): void {
  const literal = readLiteral(word);
  const loose = literal === undefined ? readLooseLiteral(word) : literal;
  builder.begin(false);
  if (cut && loose !== undefined) return builder.drop();
  if (literal === undefined) {
    builder.note(
      loose === undefined ? 'bare-value' : typeof loose === 'number' ? 'number' : 'constant',
    );
  }
  builder.leaf(loose === undefined ? word : loose, word, cut);
}

export function replay(read: Step[], { text, root, interpret, suspicious }: Alignment): Answer {
  // Without a schema, a repeated key means what it does to `JSON.parse`.
  const steps = root === ANY ? read : splitMergedItems(read);
  let answer: Answer = { fit: { value: undefined, cost: 0 }, cut: true };
  const builder = new Builder(root, new Display(), interpret, (ended) => (answer = ended));
  const siblings = keysByOpener(steps);
  const open: (Set<string> | undefined)[] = [];
  const written = ({ start, end }: { start: number; end: number }) => text.slice(start, end);
  // A model that leaves a backslash raw in one string does so in the others.
  suspicious ||= steps.some((step) => step.type === 'string' && hasRawBackslash(written(step)));
  let key = '';

  for (const step of steps) {
    if (step.type === 'repair') {
      builder.note(step.kind);
    } else if (step.type === 'key') {
      key = step.key;
      for (const kind of step.repairs) builder.note(kind);
      if (key === '__proto__') builder.note('unsafe-key');
    } else if (step.type === 'close') {
      open.pop();
      builder.close(step.cut);
    } else {
      if (open.length > 0) builder.member(key, open.at(-1));
      if (step.type === 'open') {
        open.push(siblings.get(step));
        builder.open(step.isList);
      } else if (step.type === 'word') {
        addWord(builder, written(step), !!step.cut && open.length > 0);
      } else {
        let whole = written(step);
        if (step.repairs.includes('joined-strings')) whole = withoutJoints(whole);
        if (step.repairs.includes('doubled-quote')) whole = withSingleQuotations(whole);
        const raw = step.cut
          ? whole.replace(/(?<!\\)\\(?:u\w{0,3})?$|[\ud800-\udbff]$/, '')
          : whole;
        const { text: value, mended } = unescape(raw, step.opener, suspicious);
        builder.begin(true);
        for (const kind of step.repairs) builder.note(kind);
        if (mended) builder.note('bad-escape');
        if (step.opener.length < 3 && /[\r\n]/.test(raw)) builder.note('raw-newline');
        if (step.opener.length < 3 && /[^\r\n -\uffff]/.test(raw))
          builder.note('control-character');
        builder.leaf(value, value, !!step.cut);
      }
    }
  }
  return answer;
}
