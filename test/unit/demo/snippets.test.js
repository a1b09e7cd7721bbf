import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseFragment } from 'parse5';
import { asHtml, asHugo, asWordPress } from '../../../demo/snippets.ts';

const usage = { tag: 'nhl-scoreboard', attributes: { team: 'TOR', date: '', league: null, delay: 0, details: true } };

test('a snippet is written three ways, without the attributes that have no value', () => {
  assert.equal(asHtml(usage), '<nhl-scoreboard team="TOR" delay="0" details></nhl-scoreboard>');
  assert.equal(asWordPress(usage), '[nhl-scoreboard team="TOR" delay="0" details="true"]');
  assert.equal(asHugo(usage), '{{< nhl-scoreboard team="TOR" delay="0" details="true" >}}');
});

test('quotes and brackets in a value cannot end the tag or the shortcode', () => {
  const player = `"Red" O'Neil] <b>&amp;`;
  const odd = { tag: 'player-card', attributes: { player } };
  const nodes = parseFragment(asHtml(odd)).childNodes;
  assert.deepEqual(
    nodes.map((node) => node.attrs),
    [[{ name: 'player', value: player }]],
  );
  assert.match(asWordPress(odd), /^\[player-card player="[^"[\]<>]+"\]$/);
  assert.equal(asHugo(odd), String.raw`{{< player-card player="\"Red\" O'Neil] <b>&amp;" >}}`);
});
