import type { ErrorJson } from '../../src/model/errors.js';

export interface TagReport {
  /** Such as `nhl-standings`. */
  tag: string;
  /** Where it starts in the page that was given, from 1. */
  line: number;
  /** With `error`, the tag keeps its earlier content. */
  state: 'ready' | 'empty' | 'error';
  error?: ErrorJson;
  /** Rows that were skipped and extras that could not be had. */
  warnings: string[];
}

/** What went wrong in a page, a line each, with the place first as editors like it. */
export const problemsIn = (file: string, tags: TagReport[]): string[] =>
  tags.flatMap(({ tag, line, error, warnings }) =>
    [
      ...(error ? [`was not updated: ${error.message}`] : []),
      ...warnings.map((warning) => `is incomplete: ${warning}`),
    ].map((problem) => `${file}:${line}: <${tag}> ${problem}`),
  );
