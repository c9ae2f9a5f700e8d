/** The W3C tests that fail, each with its reason. Comunica over an N3.Store fails them too, which is tested. */
export const KNOWN_FAILURES: Record<string, string> = {
  'sparql10/basic/term-8': 'The parser, sparqljs, reads +5 as 5, which is another term.',
  'sparql10/construct/construct-3': 'The parser fails on a template statement that is only a [ … ] node.',
  'sparql10/open-world/date-1':
    'Comunica gives a date without a time zone the local one, and so finds it equal.',
  'sparql10/open-world/date-2': 'Comunica takes comparing an xsd:date with an xsd:dateTime for an error.',
};
