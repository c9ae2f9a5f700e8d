import type * as RDF from '@rdfjs/types';
import { DataFactory, type Quad } from 'n3';
import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { errorMessage, LemongroveError } from '../../../errors.js';
import { refuseBareAmpersands } from '../../ampersands.js';
import { faultReporter, type SourceFile, syntaxError } from '../../reader.js';
import { readChunks } from '../../text.js';
import { checkStatements, RELATIVE_BASE, type SyntaxReader, TRIPLE_TERM, tooDeep } from './statements.js';

/** Entities abbreviate namespaces. One that is longer could only multiply the size of a file. */
const LONGEST_ENTITY = 1000;

type Tag = Parameters<RdfXmlParser['onTag']>[0];

/** What the parser keeps private, and this reader cannot do without. */
interface Internals {
  saxParser: { line: number; ENTITIES: Record<string, string>; write(text: string): void; close(): void };
  activeTagStack: { childrenStringTags?: string[] }[];
}

/** Adds limits, and mends two ways of losing text: across a comment or CDATA, and inside an XML literal. */
class CarefulParser extends RdfXmlParser {
  #text = '';

  constructor(
    private readonly file: SourceFile,
    private readonly maxDepth: number,
    private readonly onQuad: (quad: Quad, line: number) => void,
  ) {
    const dataFactory = DataFactory as unknown as RDF.DataFactory;
    super({ baseIRI: RELATIVE_BASE, dataFactory, trackPosition: true, validateUri: false });
    this.on('error', (error) => {
      throw error;
    });
  }

  get xml(): Internals['saxParser'] {
    return (this as unknown as Internals).saxParser;
  }

  get #openTags(): Internals['activeTagStack'] {
    return (this as unknown as Internals).activeTagStack;
  }

  override push(quad: unknown): boolean {
    this.onQuad(quad as Quad, this.xml.line);
    return true;
  }

  protected override onTag(tag: Tag): void {
    if (this.#openTags.length >= this.maxDepth) throw tooDeep(this.file, this.xml.line, this.maxDepth);
    this.#text = '';
    if (this.#isInXmlLiteral) {
      for (const attribute of Object.values(tag.attributes)) {
        attribute.value = escapeMarkup(attribute.value).replaceAll('"', '&quot;');
      }
    }
    super.onTag(tag);
  }

  protected override onText(text: string): void {
    this.#text += text;
    super.onText(this.#isInXmlLiteral ? escapeMarkup(text) : this.#text);
  }

  protected override onCloseTag(): void {
    this.#text = '';
    super.onCloseTag();
  }

  protected override onDoctype(doctype: string): void {
    for (const [, name = '', , value] of doctype.matchAll(/<!ENTITY\s+([^\s>]+)\s+(?:(["'])(.*?)\2)?/gs)) {
      if (value === undefined) throw new Error(`the entity "${name}" is external, and is not fetched`);
      const { ENTITIES } = this.xml;
      let length = value.length;
      ENTITIES[name] = value.replace(/&([\w.-]+);/g, (reference, inner) => {
        length += ENTITIES[inner]?.length ?? 0;
        return length > LONGEST_ENTITY ? '' : (ENTITIES[inner] ?? reference);
      });
      if (length > LONGEST_ENTITY) {
        throw new Error(`the entity "${name}" is longer than the limit of ${LONGEST_ENTITY} characters`);
      }
    }
  }

  get #isInXmlLiteral(): boolean {
    return this.#openTags.at(-1)?.childrenStringTags !== undefined;
  }
}

function escapeMarkup(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

export const readRdfXml: SyntaxReader = async (file, options, sink, emit) => {
  const emitChecked = checkStatements(file, sink, emit);
  let interruption: unknown;
  const parser = new CarefulParser(file, options.maxDepth, ({ subject, predicate, object }, line) => {
    try {
      if ((object.termType as string) === 'Quad')
        faultReporter(file, sink)('E021', subject.id, line, TRIPLE_TERM);
      else emitChecked(subject.id, predicate.id, object.id, '', line);
    } catch (error) {
      interruption = error;
      throw error;
    }
  });
  const parse = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      if (error === interruption || error instanceof LemongroveError) throw error;
      const reason = errorMessage(error).replace(/^(\d+:\d+|Line \d+ column \d+): |\.$/g, '');
      throw syntaxError(file, parser.xml.line, `this cannot be read as RDF/XML: ${reason}.`);
    }
  };
  const checkAmpersands = refuseBareAmpersands(file, parser.xml);
  let isFirst = true;
  for await (const chunk of readChunks(file, options, sink)) {
    // XML allows nothing before its declaration, but editors leave a blank line there.
    parse(() => parser.xml.write(isFirst ? chunk.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1') : chunk));
    isFirst = false;
  }
  checkAmpersands();
  // The parser itself never asks whether the document was whole.
  parse(() => parser.xml.close());
};
