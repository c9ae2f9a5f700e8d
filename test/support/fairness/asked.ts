/** What a client of the API knows of a question once it has answered it. */
export interface Asked {
  kind: string;
  source: string;
  target: string;
  prompt: string;
  gloss: string | null;
  options: string[];
  correct: number[];
  /** The synset's IRI, without the base. */
  concept: string;
}

export const wrongOptions = ({ options, correct }: Asked) =>
  options.filter((_, place) => !correct.includes(place));
