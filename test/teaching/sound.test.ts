import { expect, onTestFinished, test } from 'vitest';
import { chooseVoice } from '../../src/client/sound/voices.js';
import { addSources } from '../../src/ingest/add.js';
import { deriveEnglishIpa } from '../../src/teaching/sound/english.js';
import { describeSound } from '../../src/teaching/sound/sound.js';
import { lexicon, lmfFile, sense, synset } from '../support/lmf-text.js';
import { openStore } from '../support/stores.js';

test.for([
  'about r /əˈbaʊt/',
  'cup n /kʌp/',
  'explain v /ɪkˈspleɪn/',
  'afternoon n /ˌæftɚˈnun/',
  'around r /əˈɹaʊnd/',
  'record n /ˈɹɛkɚd/',
  'record v /ɹɪˈkɔɹd/',
  'object n /ˈɑbdʒɛkt/',
  'object v /əbˈdʒɛkt/',
  'live v /lɪv/',
  'live a /laɪv/',
  'house v /haʊz/',
  'estimate n /ˈɛstəmət/',
  'estimate v /ˈɛstəˌmeɪt/',
  'Polish a /ˈpoʊlɪʃ/',
  'lead n /lɛd/ i113959',
  'lead n /lid/ i64082',
  'wind n /wɪnd/ i98175',
  'tear n /tɪɹ/ i65376',
  'lead n',
  'tear v',
  'record u',
  'US n',
  'He n',
  'constructor-of-nothing n',
])('English: %s', (row) => {
  const [lemma, pos, ipa, ili] = row.split(' ');
  expect(deriveEnglishIpa(lemma, pos, ili)).toBe(ipa);
});

test('a reading comes from forms and pronunciations, and from another lexicon only for the same sense', async () => {
  const word = (id: string, lemma: string, inside: string, forms: string, ...synsets: string[]) =>
    `<LexicalEntry id="${id}"><Lemma writtenForm="${lemma}" partOfSpeech="n">${inside}</Lemma>${forms}${synsets.map((to) => sense(`${id}-${to}`, to)).join('')}</LexicalEntry>`;
  const concept = (id: string, ili: string) => synset(id, `ili="${ili}" partOfSpeech="n"`);
  const said = (text: string) => `<Pronunciation notation="pinyin">${text}</Pronunciation>`;
  const kana =
    '<Form writtenForm="inu" script="latn"/><Form writtenForm="イヌ" script="kana"/><Form writtenForm="いぬ" script="hira"/>';
  const { path } = lmfFile(
    lexicon('ja', [word('dog', '犬', '', kana, 'j1'), concept('j1', 'i1')], { language: 'ja' }),
    lexicon(
      'course',
      [
        word('doctor', '大夫', said('dàifu'), '', 'c2'),
        word('east', '东西', said('dōngxi') + said('dōngxī'), '', 'c2'),
        concept('c2', 'i2'),
      ],
      { language: 'cmn' },
    ),
    lexicon('big', [word('both', '大夫', '', '', 'b2', 'b3'), concept('b2', 'i2'), concept('b3', 'i3')], {
      language: 'cmn-Hans',
    }),
  );
  const store = openStore();
  onTestFinished(() => store.close());
  await addSources(store, [path]);
  expect(describeSound(store, '/id/ja/dog', '犬')).toEqual({ reading: 'いぬ' });
  expect(describeSound(store, '/id/course/east', '东西')).toEqual({});
  expect(describeSound(store, '/id/big/both', '大夫', '/id/big/b2')).toEqual({ reading: 'dàifu' });
  expect(describeSound(store, '/id/big/both', '大夫', '/id/big/b3')).toEqual({});
});

test.for<[string, string, string?]>([
  ['cmn', 'zh-HK zh-TW zh-CN', 'zh-CN'],
  ['cmn-Hant', 'zh-HK zh-CN zh-TW', 'zh-TW'],
  ['cmn-Hans', 'yue_HK_#Hant zh_CN_#Hans', 'zh_CN_#Hans'],
  ['cmn', 'zh-HK yue-HK zh-yue zh-CN-liaoning'],
  ['yue', 'zh-CN zh-HK', 'zh-HK'],
  ['arb', 'en-US ar-001', 'ar-001'],
  ['zsm', 'id-ID ms_MY', 'ms_MY'],
  ['nb', 'nn-NO no-NO', 'no-NO'],
  ['pes', 'fa-IR', 'fa-IR'],
  ['he', 'iw_IL', 'iw_IL'],
  ['id', 'in_ID', 'in_ID'],
  ['pt-PT', 'pt-BR pt-PT', 'pt-PT'],
  ['fr', 'fr-CA fr-FR', 'fr-FR'],
  ['fi', 'fil-PH'],
])('the voice for %s among %s', ([language, tags, wanted]) => {
  const voices = tags.split(' ').map((lang) => ({ lang, name: '', localService: true, default: false }));
  expect(chooseVoice(voices, language)?.lang).toBe(wanted);
});
