import { cli } from '../../test/support/cli.js';
import { corpusPath } from '../../test/support/files.js';
import { copiedDataDir } from '../../test/support/stores.js';
import { type Measurement, type Suite, time } from '../measure.js';

const TERMS = 5000;

const suite: Suite = async () => {
  const dataDir = await copiedDataDir('italian');
  const measurements: Measurement[] = [];
  for (const [language, name] of [
    ['en', 'English'],
    ['it', 'Italian'],
  ] as const) {
    const list = corpusPath('wordlists', `${language}_50k.txt`);
    const flags = ['--id', language, '--lang', language, '--limit', String(TERMS), '--json'];
    const milliseconds = await time(async () => {
      const { terms } = JSON.parse(await cli(dataDir, 'deck', 'build', list, ...flags));
      if (terms !== TERMS) throw new Error(`The deck has ${terms} terms.`);
    });
    measurements.push({
      work: `Building a 5,000-word deck from the ${name} frequency list, the whole command`,
      value: milliseconds / 1000,
      unit: 's',
      target: { atMost: 5 },
    });
  }
  return measurements;
};

export default suite;
