// All that is written into a page is ASCII on one line, which suits every encoding and every kind of line end.

const hex = (character: string): string => (character.codePointAt(0) ?? 0).toString(16);

/** Markup outside `<script>` and `<style>`. Control characters go, since their references name other characters. */
export const asciiHtml = (markup: string): string =>
  markup
    .replace(/[\t\n\f\r ]+/g, ' ')
    .replace(/[^ -~]/gu, (character) => (/\p{Cc}/u.test(character) ? '' : `&#x${hex(character)};`));

export const asciiAttribute = (value: string): string =>
  value.replace(/[^ -~]|["&<>]/gu, (character) => `&#x${hex(character)};`);

/** With no `<` in it, the text can neither end its `<script>` nor open a comment. */
export const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[^ -~]|[&<>]/g, (unit) => `\\u${hex(unit).padStart(4, '0')}`);

export const asciiCss = (sheet: string): string =>
  sheet.replace(/[^ -~]/gu, (character) => `\\${hex(character).padStart(6, '0')} `);
