import { transform } from 'lightningcss';

export const minifyCss = (css, filename) =>
  transform({ filename, code: Buffer.from(css), minify: true }).code.toString();

/** A style sheet as a module whose default export is its text. */
export const cssModule = (css, filename) => `export default ${JSON.stringify(minifyCss(css, filename))};`;
