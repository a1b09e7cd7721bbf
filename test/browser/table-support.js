import { textOf, textsOf } from './support.js';

export const columnOf = (root, key) => textsOf(root, `[data-stat="${key}"]`);
export const numbersOf = (root, key) => columnOf(root, key).map(Number);
export const descending = (numbers) => numbers.toSorted((a, b) => b - a);

/** The `data-stat` keys of the first row that a reader can see. */
export const visibleKeys = (root) =>
  [...root.querySelector('tbody tr').querySelectorAll('td')]
    .filter((cell) => cell.checkVisibility())
    .map((cell) => cell.dataset.stat);

/** Presses the tag's first button with that text. */
export async function press(tag, text) {
  const button = [...tag.querySelectorAll('button')].find((each) => textOf(each) === text);
  button.focus();
  button.click();
  await tag.updateComplete;
  return button;
}

export const inWidth = (pixels, markup) => `<div style="width: ${pixels}px">${markup}</div>`;
