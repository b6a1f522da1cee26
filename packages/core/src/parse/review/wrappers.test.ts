import { expect, it } from 'vitest';
import { parse } from '..';
import { expectRow, like, NONE, type Row } from '../../../test/cases';

const Pet = like({ name: '', legs: 0 });
const REX = '{"name": "Rex", "legs": 4}';
const rex = JSON.parse(REX);

it.each<Row>([
  ['{"millions": 3}', NONE, like(0)],
  ['{"legs": 3}', 3, like(0)],
  ['{"price": {"pence": 250}}', NONE, like({ price: 0 })],
  ['{"price": {"value": 2.5}}', { price: 2.5 }, like({ price: 0 })],
  ['{"safe": {"unsafe": true}}', NONE, like({ safe: true })],
  ['{"owner": {"name": "Ann"}}', { owner: 'Ann' }, like({ owner: '' })],
  ['{"owner": {"$ref": "#/$defs/Name"}}', NONE, like({ owner: '' })],
  ['{"cities": {"city": ["Oslo"]}}', { cities: ['Oslo'] }, like({ cities: [''] })],
  ['{"dislikes": ["nuts"]}', NONE, like({ likes: [''] })],
  [`{"example": ${REX}}`, NONE, Pet],
  ['{"likes": false}', NONE, like({ likes: [''] })],
  ['{"mood": ["good", "bad"]}', NONE, like({ mood: { enum: ['good', 'bad'] } })],
])('takes off only a wrapper that leaves the meaning alone: %j', expectRow);

it.each<Row>([
  [`{"status": "success", "data": ${REX}}`, rex, Pet],
  [`{"items": [${REX}], "count": 1, "error": null}`, [rex], like([rex])],
  [`{"success": false, "data": ${REX}}`, NONE, Pet],
  [`{"error": "stale", "result": ${REX}}`, NONE, Pet],
  [`{"data": ${REX}, "result": {"name": "Tom", "legs": 3}}`, NONE, Pet],
  ['{"message": "No access", "data": []}', NONE, like({ likes: [''] })],
])('opens an envelope that reports a success: %j', expectRow);

it('says that opening an envelope drops the rest of it', () => {
  const { issues } = parse(`{"took": 3, "data": ${REX}}`, { schema: Pet, lossless: true });
  expect(issues).toHaveLength(1);
});
