import { HockeyError } from '../../src/model/errors.js';
import { pathOf, type Question } from '../../src/store/question.js';
import type { Answers } from './answers.js';
import { seededData } from './earlier.js';
import { openPage, type Page } from './page.js';
import type { TagReport } from './report.js';

export interface Supply {
  dataFor(question: Question): Promise<unknown>;
  /** For data that the tag can do without. It gives undefined in place of an error. */
  extraFor(question: Question): Promise<unknown>;
  timeZoneOf(question: Question): string;
}

interface Pages {
  page: Page;
  previous?: () => Promise<string | Uint8Array | undefined>;
}

/** One tag's data: the league's, or failing that the last build's. What goes wrong is written in its report. */
export function supplyOf(answers: Answers, report: TagReport, { page, previous }: Pages): Supply {
  async function ask(question: Question, otherwise: (error: HockeyError, last: unknown) => unknown): Promise<unknown> {
    try {
      const { data, warnings = [] } = await answers.ask(question);
      report.warnings = [...new Set([...report.warnings, ...warnings])];
      return data;
    } catch (error) {
      if (!(error instanceof HockeyError)) throw error;
      const last = await previous?.();
      return otherwise(error, last && seededData(openPage(last), pathOf(question)));
    }
  }

  return {
    dataFor: (question) =>
      ask(question, (error, last) => {
        if (!last) throw error;
        report.error = error.toJSON();
        return last;
      }),
    extraFor: (question) =>
      ask(question, (error, last) => {
        if (!report.error) report.warnings.push(error.message);
        return last ?? seededData(page, pathOf(question));
      }),
    timeZoneOf: (question) => answers.timeZoneOf(question),
  };
}
