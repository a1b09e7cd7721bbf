import { readFileSync } from 'node:fs';
import { describeTags } from './describe.js';
import { cssData, customElements, htmlData, webTypes } from './manifests.js';
import { tagTypes } from './tag-types.js';

/** The files of `dist` that describe the tags, by name. */
function tagFiles() {
  const kit = describeTags();
  const about = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
  return {
    'custom-elements.json': json(customElements(kit)),
    'editors/vscode.html-custom-data.json': json(htmlData(kit)),
    'editors/vscode.css-custom-data.json': json(cssData(kit)),
    'editors/web-types.json': json(webTypes(kit, about)),
    ...tagTypes(kit),
  };
}

export const tagData = () => ({
  name: 'tag-data',
  generateBundle() {
    for (const [fileName, source] of Object.entries(tagFiles())) this.emitFile({ type: 'asset', fileName, source });
  },
});
