import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as classes from '../../../components/index.ts';
import { describeTags } from '../../../scripts/build/describe.js';
import { customElements, htmlData, webTypes } from '../../../scripts/build/manifests.js';
import { reference } from '../../../scripts/build/reference.js';
import { TAGS } from '../../../scripts/build/tags.js';
import { LEAGUE_IDS } from '../../../src/model/league.ts';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
const kit = describeTags();
const about = JSON.parse(read('package.json'));
const names = (list) => list.map(({ name }) => name).sort();

test('docs/attributes.md is what `npm run reference` writes', () => {
  assert.equal(read('docs/attributes.md').replaceAll('\r', ''), reference(kit));
});

test("the manifest and both editors' data list the attributes that each tag observes", () => {
  for (const [index, { className, tag }] of kit.tags.entries()) {
    const observed = classes[className].observedAttributes.sort();
    const [declaration] = customElements(kit).modules[index].declarations;
    assert.equal(declaration.tagName, tag);
    assert.deepEqual(names(declaration.attributes), observed);
    assert.deepEqual(names(htmlData(kit).tags[index].attributes), observed);
    assert.deepEqual(names(webTypes(kit, about).contributions.html.elements[index].attributes), observed);
  }
});

test('every value that the JSDoc offers is one that its tag takes', async () => {
  for (const { className, attributes } of kit.tags) {
    for (const { property, values } of attributes) {
      for (const value of values) {
        const tag = Object.assign(new classes[className](), { [property]: value });
        await tag.presenter();
        assert.doesNotThrow(() => tag.read(), `${className}: ${property}=${value}`);
      }
    }
  }
  assert.deepEqual(kit.shared.find(({ name }) => name === 'league').values, [...LEAGUE_IDS]);
});

test('the manifest names the custom properties that the guide to the tags does', () => {
  const documented = new Set(read('docs/tags.md').match(/--hk-[a-z-]+/g));
  assert.deepEqual(names(kit.cssProperties), [...documented].sort());
});

test('package.json has an entry for each tag', () => {
  for (const tag of TAGS) {
    const entry = { types: `./dist/types/${tag}.d.ts`, default: `./dist/lib/components/${tag}/index.js` };
    assert.deepEqual(about.exports[`./${tag}`], entry);
  }
});
