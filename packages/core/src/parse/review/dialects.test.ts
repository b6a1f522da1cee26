import { it } from 'vitest';
import { expectRow, like, NONE, type Row } from '../../../test/cases';

it.each<Row>([
  ['{\n a: b c,\n d: e f,\n g: h,\n at: {x: 1}\n}', { a: 'b c', d: 'e f', g: 'h', at: { x: 1 } }],
  ['\\{"sizes": \\[4, 6\\]\\}', { sizes: [4, 6] }],
  ['{"note": "Fold it " +\n  "in half", "n": 1}', { note: 'Fold it in half', n: 1 }],
  ['{«ville»: «Nice», "本": 『雪国』}', { ville: 'Nice', 本: '雪国' }],
  ['{"book": «Faust» by Goethe, "n": 1}', { book: '«Faust» by Goethe', n: 1 }],
  ['{&quot;city&quot;: &quot;Graz&quot;}', { city: 'Graz' }],
  ['{"a": "Done". "b": "好"。}', { a: 'Done', b: '好' }],
  ['[{"n": 1},"{"n": 2}]', [{ n: 1 }, { n: 2 }]],
  ['{"size": "large" (roughly), "n": 2}', NONE],
  ['["Open E:\\tmp\\tasks now"]', ['Open E:\\tmp\\tasks now'], like([''])],
  ['["c:\\temp\\new.txt"]', ['c:\\temp\\new.txt'], like([''])],
  ['["p \\neq q"]', ['p \\neq q'], like([''])],
  ['["Team C:\\tred\\nsecond"]', ['Team C:\tred\nsecond'], like([''])],
])('reads the spelling of other languages as it was meant: %j', expectRow);
