import { describe, expect, it } from 'vitest';
import { parse } from '..';
import { expectRow, like, NONE } from '../../../test/cases';
import { frames } from '../../../test/parse';
import type { Json } from '../../json';

function expectField(example: unknown, written: string, meant: Json | undefined): void {
  const value = meant === NONE ? NONE : { x: meant, y: 0 };
  expectRow(JSON.stringify({ x: written, y: 0 }), value, like({ x: example, y: 0 }));
}

describe('an enum', () => {
  const options = [
    'approved',
    'safe',
    'B',
    'genehmigt',
    'válido',
    '同意',
    '承認',
    '승인',
    'одобрено',
    'v1.0',
  ];

  it.each([
    ['**Approved**', 'approved'],
    ['Verdict: approved.', 'approved'],
    ['The request is approved', 'approved'],
    ['Approved - it does not break any rule', 'approved'],
    ['VALIDO', 'válido'],
    ['结论：同意', '同意'],
    ['b', 'B'],
  ])('is read from %j', (text, meant) => expectField({ enum: options }, text, meant));

  it.each([
    ...["can't be approved", 'never approved', 'Approved: no', 'Approved?', 'not_approved'],
    ...['un-safe', 'unsafe', 'far from safe', 'It is unlikely to be safe', 'safe only if cooked'],
    ...[
      'yet to be approved',
      'It may be safe',
      'Nobody would say it is safe',
      'safe = false',
      '!safe',
    ],
    ...[
      'nicht genehmigt',
      'no es válido',
      'inválido',
      '不同意',
      '我无法同意',
      '承認しない',
      '未承認',
    ],
    ...['승인 안 됨', 'не одобрено', 'ei approved', 'B+', 'B-', 'B*', 'v10', 'Approved (not yet)'],
    ...['Approved (pending a review)', 'Approved: only after the fix', 'Avoid: B'],
    ...['Safe: niet', 'I would never, ever, take B'],
  ])('is not read from %j', (text) => expectField({ enum: options }, text, NONE));
});

describe('a number', () => {
  it.each([
    ...[
      '2.5M',
      '€3m',
      '4 bn',
      '7K users',
      '1,2 Mio.',
      '3 Milliarden',
      '2 millones',
      '5 mil',
      '8 lakh',
    ],
    ...[
      '3万',
      '1.2億',
      '5만',
      '6 тыс.',
      '2 млн',
      '2 dozen',
      '1.5 trillion',
      '3 milhões',
      '10²',
      '50+',
    ],
    ...[
      '4 ezer',
      '9 ล้าน',
      '2 εκατομμύρια',
      '8 MSEK',
      'in thousands: 6',
      '3 or more',
      'más de 7',
      '负2',
    ],
    ...['<5', 'more than 20', '(300)', 'minus 4', 'half of 10', '9007199254740993 units'],
    ...['- 5', '8/10', 'not known for 2021', 'see the table on page 12'],
  ])('is not read from %j, which would change the amount', (text) => expectField(0, text, NONE));

  it.each([
    ['12 km', 12],
    ['3 miles', 3],
    ['250 ml', 250],
    ['5 min', 5],
    ['30岁', 30],
    ['２５', 25],
    ['$4.50', 4.5],
    ['-EUR 20', -20],
    ['The sum comes to 42.', 42],
  ])('is read from %j', (text, meant) => expectField(0, text, meant));

  it('keeps all its digits, or says that it cannot', () => {
    const read = (type: unknown) => parse('[9007199254740993]', { schema: { items: { type } } });
    expect(read(['integer', 'string']).value).toEqual(['9007199254740993']);
    expect(read('integer').issues[0]!.message).toContain('more digits');
    expect(read('number').repairs).toEqual([{ kind: 'rounded-number', path: '/0', lossy: true }]);
  });
});

describe('a date', () => {
  const [date, dateTime] = ['date', 'date-time'].map((format) => ({ type: 'string', format }));

  it.each([
    ...[
      'August 21, 2029',
      'Tuesday, 21st of August 2029',
      '21-Aug-2029',
      'Aug. 21 2029',
      '8/21/2029',
    ],
    ...[
      '21.08.2029',
      '2029/8/21',
      '20290821',
      '21 août 2029',
      '21 de agosto de 2029',
      '2029年8月21日',
    ],
    ...['2029年8月21日（火）', '21 अगस्त 2029', 'ngày 21 tháng 8 năm 2029', '2029-08-21T00:00:00Z'],
    ...['2029년 8월 21일', '21 августа 2029 г.', '21 sierpnia 2029', '2029-8-21', '2029-08-21'],
  ])('is read from %j', (text) => expectField(date, text, '2029-08-21'));

  it('keeps its time and its offset', () => {
    expectField(dateTime, 'June 2, 2029 at 3:05 PM UTC', '2029-06-02T15:05:00Z');
    expectField(dateTime, '2029-06-02 08:00:30 +02:00', '2029-06-02T08:00:30+02:00');
    expectField(dateTime, '2029-06-02T08:00:30+0200', '2029-06-02T08:00:30+02:00');
  });

  it.each([
    ['04/05/2029', 'day or the month'],
    ['21/08/29', 'four-digit year'],
    ['August 2029', 'needs a day'],
    ['next Friday', 'words'],
    ['before 21 August 2029', 'words'],
    ['31 April 2029', 'no such day'],
    ['2029-02-30', 'no such day'],
  ])('%j is an issue that says why', (text, why) => {
    const { issues } = parse(JSON.stringify([text]), { schema: { items: date } });
    expect(issues).toEqual([{ path: '/0', message: expect.stringContaining(why) }]);
  });

  it('is never shown as it was spelled', () => {
    const seen = frames('["1 May 2029"]', { schema: { items: date } }).map(String);
    expect([...new Set(seen)]).toEqual(['', '2029-05-01']);
  });
});
