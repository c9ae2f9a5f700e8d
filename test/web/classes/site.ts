import { onTestFinished } from 'vitest';
import type { ServiceOptions } from '../../../src/web/server.js';
import { ME, smallSite, type Visitor, visitor } from '../../support/learners.js';
import { testState } from '../../support/state.js';

export const WORDS = {
  bench: 'el banco',
  please: 'por favor',
  tree: 'el árbol',
  '=sum': '=suma',
  key: 'la llave',
};

export const DECK = {
  title: 'Unidad 3',
  language: 'es',
  translation_language: 'en',
  text: Object.entries(WORDS)
    .map(([english, spanish]) => `${spanish}\t${english}`)
    .join('\n'),
};

export const HOMEWORK = {
  title: 'For Friday',
  due: '2030-06-21',
  source_language: 'en',
  target_language: 'es',
  pos: 'any',
  difficulty: 'any',
  rounds: 5,
};

interface Question {
  questionId: string;
  prompt: string;
  options: { optionId: number; text: string }[];
}

/** The right answer to a question about `WORDS`, or a wrong one that is the same for every pupil. */
export function answerTo({ questionId, prompt, options }: Question, isRight = true) {
  const { optionId, text } = options.find(({ text }) => (text === WORDS[prompt]) === isRight)!;
  return { questionId, selectedOptionId: optionId, text };
}

/** A teacher in Madrid has set her own five words, on Saturday 15 June 2030. */
export async function setHomework(changes = {}, options: Partial<ServiceOptions> = {}) {
  const site = await smallSite(options);
  const teacher = site.ann;
  await teacher.send('PATCH', ME, { timeZone: 'Europe/Madrid' });
  const deck = (await teacher.send('POST', `${ME}/decks`, DECK)).json().id;
  const { id, url, due } = (
    await teacher.send('POST', '/api/v1/assignments', { ...HOMEWORK, deck, ...changes })
  ).json();
  const path = `/api/v1/assignments/${id}`;
  const state = await testState(site.dataDir);
  onTestFinished(state.close);

  /** Answers so many more questions, wrongly for the prompts that are named. */
  async function play(
    name: string,
    { misses = [] as string[], count = 5, pupil = visitor(site.app) as Visitor } = {},
  ) {
    const { sessionId, questions, answered } = (await pupil.send('POST', `${path}/join`, { name })).json();
    const answer = (question: Question) => {
      const { text: _, ...choice } = answerTo(question, !misses.includes(question.prompt));
      return pupil.send('POST', '/api/v1/game/answer', { sessionId, ...choice });
    };
    for (const question of questions.slice(answered.length).slice(0, count)) await answer(question);
    return { pupil, sessionId, questions: questions as Question[], answer };
  }
  return {
    ...site,
    state,
    teacher,
    deck,
    id,
    url,
    due,
    path,
    play,
    report: () => teacher.json(`${path}/report`),
  };
}
