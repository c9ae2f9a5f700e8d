import type { FastifyReply, FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import Negotiator from 'negotiator';
import { selectOneLexicon } from '../../../wordnet/lexicons/installed.js';
import { distinctResources } from '../../../wordnet/model/resource.js';
import type { Kinds, Listing } from '../../../wordnet/search/results.js';
import type { Wordnet } from '../../../wordnet/wordnet.js';
import type { App, WebContext } from '../../context.js';
import { FAILURES } from '../parameters.js';
import { gatherIncluded, lexiconItem, resourceItem, type Served, specifierOf } from './items.js';
import { paginate } from './pagination.js';
import {
  documentSchema,
  type Filters,
  filters,
  type Item,
  lexiconFilters,
  lexiconPath,
  type Page,
  type Paging,
  pageSchema,
  paging,
  resourcePath,
} from './schemas.js';

const tags = ['JSON:API'];
const produces = ['application/json', 'application/vnd.api+json'];
const ONE = { tags, produces, response: { 200: documentSchema, ...FAILURES } };
const MANY = { tags, produces, response: { 200: pageSchema, ...FAILURES } };

/** Clients send few different `Accept` headers. Wn answered as plain JSON, which stays the default. */
const types = new LRUCache<string, string>({
  max: 100,
  memoMethod: (accept) => new Negotiator({ headers: { accept } }).mediaType(produces) ?? 'application/json',
});

/** The routes of `wn.web`, which Wn dropped in 1.0. */
export function addJsonApiRoutes(app: App, { store, base }: WebContext, wordnet: Wordnet): void {
  const lexiconAt = (lex: string): ReturnType<typeof selectOneLexicon> =>
    wordnet.lexicons().find((lexicon) => specifierOf(lexicon) === lex) ?? selectOneLexicon(store, lex);
  const within = (lex: string): { lexicon: string } => ({ lexicon: lexiconAt(lex).id });

  const answer = <Body>(reply: FastifyReply, read: (self: string) => Body): Body => {
    const body = store.snapshot(() => read(addressOf(reply.request, base)));
    const type = types.memo(reply.request.headers.accept ?? '*/*');
    reply.header('vary', 'Accept').type(`${type}; charset=utf-8`);
    // The body has its schema's type, and going through it with zod would take a tenth of the request's time.
    reply.serializer(JSON.stringify);
    return body;
  };
  const one = (reply: FastifyReply, read: () => Item): Omit<Page, 'data'> & { data: Item } =>
    answer(reply, (self) => {
      const data = read();
      return { data, included: gatherIncluded([data]), meta: { total: 1 }, links: { self } };
    });
  const many = (reply: FastifyReply, query: Paging, read: () => Listing<Served>): Page =>
    answer(reply, (self) => paginate(read(), (resource) => resourceItem(resource, base), self, query));

  app.get(
    '/lexicons',
    { schema: { ...MANY, summary: 'The lexicons', querystring: lexiconFilters } },
    ({ query }, reply) =>
      answer(reply, (self) =>
        paginate(wordnet.lexicons(query), (lexicon) => lexiconItem(lexicon, base), self, query),
      ),
  );
  app.get(
    '/lexicons/:lex',
    { schema: { ...ONE, summary: 'One lexicon', params: lexiconPath } },
    ({ params }, reply) => one(reply, () => lexiconItem(lexiconAt(params.lex), base)),
  );

  for (const kind of ['word', 'sense', 'synset'] as const) {
    const everywhere = { ...MANY, summary: `The ${kind}s of all lexicons`, querystring: filters };
    app.get(`/${kind}s`, { schema: everywhere }, ({ query }, reply) =>
      many(reply, query, () => find(wordnet, kind, query)),
    );

    const inLexicon = {
      ...MANY,
      summary: `The ${kind}s of a lexicon`,
      params: lexiconPath,
      querystring: filters.omit({ lexicon: true }),
    };
    app.get(`/lexicons/:lex/${kind}s`, { schema: inLexicon }, ({ params, query }, reply) =>
      many(reply, query, () => find(wordnet, kind, { ...query, ...within(params.lex) })),
    );

    const single = { ...ONE, summary: `One ${kind}`, params: resourcePath };
    app.get(`/lexicons/:lex/${kind}s/:id`, { schema: single }, ({ params }, reply) =>
      one(reply, () => resourceItem(wordnet[kind](params.id, within(params.lex)), base)),
    );
  }

  for (const [kind, name] of [
    ['word', 'senses'],
    ['synset', 'members'],
  ] as const) {
    const schema = {
      ...MANY,
      summary: `The ${name} of a ${kind}, in order`,
      params: resourcePath,
      querystring: paging,
    };
    app.get(`/lexicons/:lex/${kind}s/:id/${name}`, { schema }, ({ params, query }, reply) =>
      many(reply, query, () => wordnet[kind](params.id, within(params.lex)).senses()),
    );
  }
}

/** As in Wn, a form is not lemmatized. */
function find(
  wordnet: Wordnet,
  kind: keyof Kinds,
  { form, ili, lexicon, lang, pos }: Filters,
): Listing<Served> {
  const query = { lexicon, lang, pos, lemmatizer: false } as const;
  if (ili === undefined)
    return form === undefined ? wordnet.list(kind, query) : wordnet[`${kind}s`](form, query);
  const synsets = wordnet.synsets(form, { ...query, ili });
  if (kind === 'synset') return synsets;
  const senses =
    form === undefined
      ? synsets.flatMap((synset) => synset.senses())
      : wordnet.senses(form, query).filter((sense) => sense.synset()?.ili === ili);
  return kind === 'sense' ? senses : distinctResources(senses.map((sense) => sense.word()));
}

/** The request's own address under the base, whatever host its request line or headers name. */
function addressOf({ url }: FastifyRequest, base: string): string {
  const { pathname, search } = new URL(url, base);
  return base + pathname + search;
}
