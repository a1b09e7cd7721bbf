// Written by scripts/train/main.ts; see docs/models.md.
import type { ScoringRates } from './scoring-rates.js';

// prettier-ignore
export const SCORING_RATES: ScoringRates = {"trainedOn":{"games":960,"from":"2018-10-03","to":"2023-04-14"},"homeShare":0.512,"usual":[[2.675,2.653,2.826,2.645,2.464,2.286,3.093],[2.962,3.43,3.68,3.212,3.406,3.189,2.605],[2.911,2.705,2.828,2.476,2.992,2.993,2.695],[2.858,3.278,3.115,2.495,2.449,2.684,2.994],[2.906,3.366,2.491,2.153,2.739,5.441,4.118],[3.718,3.859,3.589,2.504,2.307,7.278,3.57],[1.943,4.271,3.666,2.081,10.638,10.827,3.723],[1.838,4.506,5.817,2.224,15.393,13.845,2.684]],"even":2.586,"oneMore":7.524,"twoMore":23.021,"shortHanded":0.929,"extraAttacker":7.644,"atEmptyNet":22.989,"threeOnThree":6.561};
