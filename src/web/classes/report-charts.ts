// The pages allow no inline style, so a chart's sizes are attributes of SVG shapes, in per cent.
import type { Report } from '../../classes/reports/report.js';

const MOST_COLUMNS = 11;

const percent = (part: number, whole: number): number => Math.round((1000 * part) / Math.max(1, whole)) / 10;

/** What `classes/bar` shows. */
export function shareBar({
  right,
  wrong,
  unanswered,
}: Record<'right' | 'wrong' | 'unanswered', number>): object {
  const total = right + wrong + unanswered;
  return { rightWidth: percent(right, total), wrongWidth: percent(wrong, total) };
}

/** How many pupils had each score. A long game's scores are put in bands, of which the last ends at full marks. */
export function scoreChart({ players, questions }: Report): object[] {
  const width = Math.ceil((questions.length + 1) / MOST_COLUMNS);
  const bands = [];
  for (let most = questions.length; most >= 0; most -= width) {
    const least = Math.max(0, most - width + 1);
    const count = players.filter(
      ({ score, answers }) => answers.length > 0 && score >= least && score <= most,
    ).length;
    bands.unshift({ scores: least === most ? `${most}` : `${least}–${most}`, count });
  }
  const tallest = Math.max(...bands.map(({ count }) => count));
  return bands.map((band) => ({
    ...band,
    height: percent(band.count, tallest),
    top: percent(tallest - band.count, tallest),
  }));
}
