import type { TagReport } from './prerenderer.js';

/** What went wrong in a page, a line each, with the place first as editors like it. */
export const problemsIn = (file: string, tags: TagReport[]): string[] =>
  tags.flatMap(({ tag, line, error, warnings }) =>
    [
      ...(error ? [`was not updated: ${error.message}`] : []),
      ...warnings.map((warning) => `is incomplete: ${warning}`),
    ].map((problem) => `${file}:${line}: <${tag}> ${problem}`),
  );
