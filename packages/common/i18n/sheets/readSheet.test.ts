import fc from 'fast-check';
import iconv from 'iconv-lite';
import { readSheet } from './readSheet';
import { writeSheet } from './writeSheet';

const read = (text: string, saved = 'utf8', encoding?: string) => readSheet(iconv.encode(text, saved), { encoding });
const textsOf = (sheet) => sheet.rows.map(({ key, texts }) => [key, texts]);

const CLEAN = 'key,de\n"a:content,text","Größe: 5 €, „gut“"\nb,"Zwei\nZeilen"\n';
const EXPECTED = [
  ['a:content,text', { de: 'Größe: 5 €, „gut“' }],
  ['b', { de: 'Zwei\nZeilen' }],
];

test.each([
  ['UTF-8', CLEAN, 'utf8'],
  [
    'a mark, semicolons, CRLF and an empty last row',
    '\ufeffkey;de\r\na:content,text;Größe: 5 €, „gut“\r\nb;"Zwei\r\nZeilen"\r\n;\r\n',
    'utf8',
  ],
  ['UTF-16 with tabs', '\ufeffkey\tde\na:content,text\tGröße: 5 €, „gut“\nb\t"Zwei\nZeilen"', 'utf16le'],
  ['UTF-16 without a mark', CLEAN, 'utf16be'],
  ['Windows-1252', CLEAN, 'win1252'],
  ['CR', CLEAN.replaceAll('\n', '\r'), 'utf8'],
  ['a title and empty rows', `Texts for "Spring, 5" key\n\n,\n${CLEAN.replace('\nb', '\n\n,\nb')}`, 'utf8'],
  ['sep=', `sep=,\n${CLEAN}`, 'utf8'],
  ['other headings', CLEAN.replace('key,de', ' KEY , Deutsch '), 'utf8'],
  ['other columns', 'Notes;German (de);Key;\nx;Größe: 5 €, „gut“;a:content,text;\n;"Zwei\nZeilen";b;', 'utf8'],
])('reads %s', (_, text, saved) => expect(textsOf(read(text, saved))).toEqual(EXPECTED));

test.each([
  ['uk', 'Привіт, ґанок', 'windows-1251'],
  ['pl', 'Zażółć gęślą jaźń', 'windows-1250'],
  ['cs', 'Příští týden', 'windows-1250'],
  ['el', 'Καλημέρα', 'windows-1253'],
  ['tr', 'Teşekkürler, değil', 'windows-1254'],
  ['he', 'שלום', 'windows-1255'],
  ['ar', 'مرحبا', 'windows-1256'],
  ['fr', '« Crème brûlée » à l’œil…', 'windows-1252'],
  ['es', '¿Qué tal? ¡Sí!', 'windows-1252'],
  ['ja', '緑茶を表示', 'shift_jis'],
  ['zh', '绿茶', 'gbk'],
  ['ko', '녹차', 'euc-kr'],
])('finds the code page of %s, and says so', (language, text, page) => {
  const sheet = read(`key;en;${language}\na;It’s;${text}`, page);
  expect(sheet.rows[0]!.texts[language]).toBe(text);
  expect(sheet.warnings[0]!.message).toContain(page);
});

test('tells the code page of two languages by the letters of both', () => {
  expect(read('key;de;cs\na;Grüße;Děkujeme', 'win1250').rows[0]!.texts).toEqual({ de: 'Grüße', cs: 'Děkujeme' });
});

test.each([
  ['de', 'Größe', 'macintosh'],
  ['de', 'Привет', 'cp1251'],
  ['ru', 'Привет', 'koi8-r'],
  ['pl', 'Proszę wybrać część', 'iso-8859-2'],
])('asks about %s "%s" in %s, and reads it when told', (language, text, page) => {
  const sheet = `key;${language}\n\na;${text}`;
  expect(() => read(sheet, page)).toThrow(/Row 3: .*code page is unclear.*name its encoding/);
  expect(read(sheet, page, page).rows[0]!.texts[language]).toBe(text);
});

test.each([
  ['', 'The file is empty'],
  ['PK\x03\x04…', 'workbook'],
  ['id,de\na,b', 'No header'],
  ['key,notes\na,b', 'Row 1: No column is headed by a language'],
  ['key,uk,UA\na,b,c', 'Two columns hold the language “uk”'],
  ['key,de\na,Ja, bitte', 'Row 2: A cell has no heading'],
  ['Title\nkey,de\na,"x\ny"\nb,"offen\n', 'Row 4: A quotation mark'],
  ['key,uk\na,?????', 'Row 2: The uk text “?????” was damaged'],
  ['key,de\na,GrÃ¶ÃŸe', 'was damaged'],
])('refuses %j', (text, cause) => expect(() => read(text)).toThrow(cause));

test('names the row of a stray byte in a UTF-8 file', () => {
  const bytes = Buffer.concat([Buffer.from('key,uk\na,Привіт, \nb,caf'), Buffer.of(0xe9)]);
  expect(() => readSheet(bytes)).toThrow(/^Row 3: .*was damaged/);
});

test('names an unknown encoding', () =>
  expect(() => read(CLEAN, 'utf8', 'klingon')).toThrow('“klingon” is not a known'));

test('no exported cell starts a formula or becomes a number', () => {
  const lines = writeSheet(['=1+1', '+49', '-5%', '@a', ' =x', '00731', '1-5', "'=x", "'tis"].map((text) => [text]));
  expect(lines.slice(1).split('\r\n')).toEqual([
    "'=1+1",
    "'+49",
    "'-5%",
    "'@a",
    "' =x",
    "'00731",
    "'1-5",
    "''=x",
    "'tis",
    '',
  ]);
});

test('any text comes back as it was written', () => {
  const text = fc.string({ unit: fc.constantFrom(...`=+-@'",;|\t\n 1aé緑😀`) }).filter((value) => !!value.trim());
  fc.assert(
    fc.property(text, text, (de, fr) => {
      expect(
        textsOf(
          read(
            writeSheet([
              ['key', 'de', 'fr'],
              ['a', de, fr],
            ]),
          ),
        ),
      ).toEqual([['a', { de, fr }]]);
    }),
    { seed: 6, numRuns: 500 },
  );
});

test.each([
  ['한국어', 'ko', '똠얌꿍 할인', 'cp949'],
  ['Русский', 'ru', 'Скидка для вас', 'win1251'],
  ['日本語', 'ja', '今すぐ登録', 'shiftjis'],
  ['Čeština', 'cs', 'Přihlásit se', 'win1250'],
  ['Türkçe', 'tr', 'Kayıt için', 'win1254'],
])('reads the heading %s in its own code page', (heading, language, text, saved) => {
  expect(textsOf(read(`key;${heading}\r\na;${text}\r\n`, saved))).toEqual([['a', { [language]: text }]]);
  expect(textsOf(read(`key,en,"${heading}"\na,Hi,${text}`, saved))).toEqual([['a', { en: 'Hi', [language]: text }]]);
});

test('a warning quotes only the start of a very long heading', () => {
  const { warnings } = read(`key,de,${'note '.repeat(1000)}\na,Ja`, 'utf8');
  expect(warnings.map(({ params }) => params.heading)).toEqual(['note '.repeat(40)]);
});
