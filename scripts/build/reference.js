// docs/attributes.md.
const code = (text) => `\`${text}\``;

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

function valuesOf({ flag, values }) {
  if (flag) return 'On when present';
  return values.map((value, index) => code(value) + (index === 0 ? ' (default)' : '')).join(', ');
}

const attributeTable = (attributes) =>
  table(
    ['Attribute', 'Meaning', 'Values'],
    attributes.map((one) => [
      code(one.name) + (one.property === one.name ? '' : ` (${code(one.property)})`),
      one.description,
      valuesOf(one),
    ]),
  );

const tagSection = ({ tag, description, attributes }) =>
  `## ${code(`<${tag}>`)}\n\n${description}\n\n${attributeTable(attributes.filter(({ shared }) => !shared))}\n`;

export const reference = ({ tags, shared }) => `# Attributes

<!-- Written by \`npm run reference\` from the JSDoc in components/. Edit it there. -->

${tags.map(({ tag }) => `[${tag}](#${tag})`).join(' · ')} · [every tag](#every-tag)

Each attribute is also a property, whose name is in brackets where it differs. [The tags](tags.md) has the ways to write a team, a date, a season, a player or a game, and the events and style hooks.

${tags.map(tagSection).join('\n')}
## Every tag

An inherited attribute is also read from the nearest ancestor that has it. So is HTML's own \`lang\`, which chooses English or French.

${attributeTable(shared)}
`;
