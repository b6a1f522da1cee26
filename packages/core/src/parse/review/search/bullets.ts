// Items that are written as in Markdown, a line each.
import { COST } from './costs';
import { allows, beginValue, wantedAt } from './levels';
import { repair, type Path, type Search, type Step } from './path';

/** A bullet, and a string or the rest of its line. Before a number alone, a dash may be a minus. */
const LINE =
  /(\s{0,200}(?<=\n[ \t]{0,200})(?:[-*•]|\d{1,3}[.)]) )(?:"([^"\n]{0,2000})"|(?=.{0,40}\p{L})([^"[\]{}\n]{0,2000}[^\s,"[\]{}])),?(?=\r?\n|[\]}])/uy;

/** Reads the bulleted lines that begin here, as items of the open list or as a list. False if none do. */
export function readBullets(search: Search, path: Path): boolean {
  const isOwnList = !path.level?.isList;
  if (search.plain || !path.level || (isOwnList && !allows(wantedAt(search, path), 'array'))) {
    return false;
  }
  const items: Step[] = [];
  let { at } = path;
  LINE.lastIndex = at;
  for (let line = LINE.exec(search.text); line; line = LINE.exec(search.text)) {
    const [, bullet, quoted, words] = line;
    const start = at + bullet!.length;
    items.push(
      quoted === undefined
        ? { type: 'word', start, end: start + words!.length, cut: false }
        : {
            type: 'string',
            start: start + 1,
            end: start + 1 + quoted.length,
            opener: '"',
            repairs: [],
          },
    );
    at = LINE.lastIndex;
  }
  if (!items.length) return false;
  search.spend(at - path.at);
  const steps: Step[] = isOwnList
    ? [
        { type: 'open', isList: true },
        repair('missing-opener'),
        ...items,
        { type: 'close', cut: false },
      ]
    : [repair('missing-comma'), ...items];
  const { level } = beginValue(search, path, isOwnList ? 'array' : 'scalar');
  search.move(path, { at, place: 'separator', level, cost: COST.bareValue, steps });
  return true;
}
