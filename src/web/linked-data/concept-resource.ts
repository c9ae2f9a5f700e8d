import { refusal } from '../../base/messages/english.js';
import { iliKey, isIliId } from '../../rdf/iris.js';
import { literal, type Triple, textOf, toIri } from '../../rdf/keys.js';
import { rdf, rdfs, skos, wn } from '../../rdf/vocabulary.js';
import { describeResource } from '../../wordnet/triples/description.js';
import { withLabels } from '../../wordnet/triples/labels.js';
import type { Site } from '../pages/site.js';
import { conceptPage } from '../pages/views/concept.js';
import type { WebResource } from './resource.js';

/** One concept of the Interlingual Index, in every installed language. */
export function conceptResource(site: Site, id: string): WebResource {
  const { repository, store, base } = site;
  const [key, ili] = [`/ili/${id}`, iliKey(id)];
  const synsets = isIliId(id) ? site.wordnet.synsets(undefined, { ili: id }) : [];
  if (synsets.length === 0 && !(isIliId(id) && repository.statements.countPages(ili) > 0)) {
    throw refusal('not-found', 'error.noConcept', { id });
  }
  return {
    key,
    query: 'concept',
    triples: () => {
      const derived: Triple[] = [
        [key, rdf('type'), skos('Concept')],
        [key, skos('exactMatch'), ili],
      ];
      for (const synset of synsets) {
        derived.push([key, skos('exactMatch'), synset.key], [synset.key, wn('ili'), ili]);
        for (const { lemma, lang } of synset.words())
          derived.push([key, rdfs('label'), literal(lemma, lang)]);
        for (const { text, lang } of synset.definitions())
          derived.push([key, skos('definition'), literal(text, lang)]);
      }
      return withLabels(repository, [...derived, ...describeResource(repository, ili)]);
    },
    json: () => ({
      id,
      iri: toIri(key, base),
      definition: store.objects(ili, skos('definition')).map(textOf)[0] ?? null,
      status: store.objects(ili, wn('status')).map(textOf)[0] ?? null,
      synsets: synsets.map((synset) => ({
        id: synset.id,
        iri: synset.iri,
        lexicon: synset.lexicon.id,
        lang: synset.lang,
        lemmas: synset.lemmas(),
        definition: synset.definition(),
      })),
    }),
    page: (languages) => conceptPage(site, id, synsets, languages),
  };
}
