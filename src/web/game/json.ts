import type { z } from 'zod';
import type { Option } from '../../quiz/dealing/question-content.js';
import { writeQuestionQuery } from '../../quiz/dealing/question-query.js';
import { lessonFor, markResponse, picksSeveral, type Question, spellOption } from '../../quiz/question.js';
import type { Answer, Round } from '../../quiz/solo.js';
import { toIri } from '../../rdf/keys.js';
import type { resultSchema, startedSchema } from './schemas.js';

const GENDERS: readonly string[] = ['masculine', 'feminine', 'neuter'];

export function optionsToJson(
  options: readonly Option[],
): { optionId: number; text: string; article: string | undefined; reading: string | undefined }[] {
  return options.map((option, optionId) => ({
    optionId,
    text: spellOption(option),
    article: option.article,
    reading: option.reading,
  }));
}

export function withoutKey(round: Round): z.infer<typeof startedSchema>['questions'][number] {
  return {
    questionId: round.id,
    kind: round.kind,
    prompt: round.prompt.text,
    gloss: round.gloss?.text ?? null,
    glossIsBroader: round.gloss?.isBroader,
    options: optionsToJson(round.options),
    keys: round.typing && [...round.typing.keys],
    ...(picksSeveral(round) && { slots: round.correct.length, timeLimit: round.timeLimit }),
  };
}

export function toResult(
  round: Round,
  { response, points, score }: Answer,
  base: string,
): z.infer<typeof resultSchema> {
  const selected = 'selected' in response ? response.selected : [];
  const { word, entry, link, about } = lessonFor(round, response);
  const verdict = markResponse(round, response);
  return {
    questionId: round.id,
    isCorrect: points > 0,
    ...(picksSeveral(round)
      ? { correctOptionIds: round.correct, selectedOptionIds: selected }
      : { correctOptionId: round.correct[0], selectedOptionId: selected[0] }),
    correctText: round.typing && (verdict?.nearest ?? round.typing.accepted[0]),
    slip: verdict?.slip,
    score,
    concept: toIri(round.concept, base),
    lesson: {
      text: [word.text, GENDERS.includes(link) ? `is ${link}` : link, about?.text].filter(Boolean).join(' '),
      iri: toIri(entry, base),
    },
    word: wordToJson(round),
    confirmed: !round.isUnconfirmed,
    query: round.query && writeQuestionQuery(round.query, base),
  };
}

function wordToJson({ word, lesson }: Question): z.infer<typeof resultSchema>['word'] {
  return (
    word && {
      text: word.text,
      article: lesson.article,
      reading: lesson.reading,
      ipa: lesson.ipa,
      plural: word.plural,
      meaning: (lesson.link === 'means' ? lesson.about : word.gloss)?.text,
      picture: word.picture,
      example: word.example?.text,
      exampleTranslation: word.example?.translation?.text,
    }
  );
}
