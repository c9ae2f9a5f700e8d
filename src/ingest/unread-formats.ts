import { hasWiktextractFields } from '../formats/supplements/wiktextract.js';
import { fromFirstElement } from '../formats/xml-root.js';

const W3C_SCHEMA = /w3\.org\/2006\/03\/wn\/wn\d\d\/schema\//;
const W3C_TERM = /wn\d\dschema[:;]\w|\/wn\d\d\/schema\/\w|:(?:\w{4,18}Synset|containsWordSense|hyponymOf)\b/;

/** Formats that people bring and that no reader reads, each with what to do instead. */
const UNREAD: [recognise: (head: string) => boolean, reason: string][] = [
  [
    (head) => /^<array-list[\s>].*<(lexical-unit|synset|relationtypes)\s/s.test(fromFirstElement(head)),
    "it is plWordNet's own XML, which Lemongrove does not read. Add plWordNet as the Open Multilingual " +
      'Wordnet has it ("lemongrove add omw-pl"), or convert this file to WN-LMF.',
  ],
  [
    (head) => /^<CygnetResource[\s>/]/.test(fromFirstElement(head)),
    "it is Cygnet's XML, which Lemongrove does not read. Cygnet is built from wordnets in WN-LMF: add those " +
      'instead. "lemongrove projects" lists many of them.',
  ],
  [
    // Ontolex and lemon files may link to that vocabulary.
    (head) => W3C_SCHEMA.test(head) && W3C_TERM.test(head) && !/lemon|ontolex/.test(head),
    "it is RDF in W3C's WordNet vocabulary of 2006, and Lemongrove reads Ontolex. For Princeton WordNet, use " +
      '"lemongrove add pwn". For another wordnet, add its WN-LMF or Ontolex release.',
  ],
  [
    (head) =>
      /^(\d{8}-[a-z]:\s+(also|attribute|causes|definition):|.+:\r?\n {2}[a-z](-\d)?:\s+(form|pronunciation|sense):)/.test(
        head,
      ),
    "it is one file of Open English WordNet's source, which needs the others. Add the whole folder, or an archive of it.",
  ],
  [
    (head) =>
      /^\s*(\[\s*\{|\{[ \t]*[\r\n])/.test(head) && head.includes('"lang_code"') && hasWiktextractFields(head),
    "it has Wiktextract's entries, but not one on each line. Use the JSON Lines file as it is published, or " +
      'write it again with "jq -c".',
  ],
];

/** Why a file that starts like this is not read, if its format is one that can be named. */
export function explainUnreadFormat(head: string): string | undefined {
  return UNREAD.find(([recognise]) => recognise(head))?.[1];
}
