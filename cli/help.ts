/** The end of a command's help. Each example is what follows the program's name. */
export const examplesHelp = (examples: readonly string[]): string =>
  `\nExamples:\n${examples.map((example) => `  hockey-elements ${example}`).join('\n')}`;
