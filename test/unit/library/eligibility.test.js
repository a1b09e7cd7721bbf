import assert from 'node:assert/strict';
import { test } from 'node:test';
import { draftDay, eligibility, latestDraft } from '../../../src/core/queries/eligibility.ts';

test('a player must be 18 by 15 September of the draft year', () => {
  assert.equal(eligibility('2009-09-15', 2027).overager, false);
  assert.equal(eligibility('2009-09-16', 2027), null);
  assert.equal(eligibility('2009-09-16', 2028).overager, false);
});

test('a player whom an earlier draft could have taken is an overager, until past 20 on 31 December', () => {
  assert.equal(eligibility('2008-09-15', 2027).overager, true);
  assert.equal(eligibility('2007-01-01', 2027).overager, true);
  assert.equal(eligibility('2006-12-31', 2027), null);
});

test('age on draft day turns whole on the birthday, and not a day sooner', () => {
  assert.equal(draftDay(2027), '2027-06-25');
  const ages = ['2009-06-26', '2009-06-25', '2008-12-24', '2008-02-29'].map((born) => eligibility(born, 2027).draftAge);
  assert.deepEqual(ages, [17.99, 18, 18.5, 19.31]);
});

test("the latest draft is last year's until this year's begins", () => {
  assert.deepEqual(['2020-10-05', '2020-10-06'].map(latestDraft), [2019, 2020]);
});
