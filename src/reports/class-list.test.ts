import { expect, test } from 'vitest';
import { encode } from '../base/text.ts';
import { readClassList } from './class-list.ts';

const CLEAN = 'First name,Last name,Email address\nZoé,Roy,zoe@example.org\nAda,"King",ada@example.org\n';
const read = (bytes: Uint8Array | string) =>
  readClassList(typeof bytes === 'string' ? encode(bytes) : bytes).map(({ name, email }) => `${name} ${email}`.trim());

test.each<[string, Uint8Array | string]>([
  ['clean', CLEAN],
  ['with a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['as Unicode text', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  ['in Windows-1252, with semicolons', Buffer.from(CLEAN.replaceAll(',', ';'), 'latin1')],
  ['by Excel for Mac', Buffer.from(CLEAN.replace('é', '\x8e').replaceAll('\n', '\r'), 'latin1')],
  ['for DOS', Buffer.from(`${CLEAN.replace('é', '\x82')}\x1a`, 'latin1')],
  ['by Google Classroom', CLEAN.replace('\n', '\nDate,,\nPoints,,\n')],
  ['with a sep line', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
  ['under a title', `Students\nClass 4B, autumn;;\n;;\n${CLEAN.replaceAll(',', ';')};;\nTotal: 2;;\n`],
  ['with spaces after the commas', CLEAN.replaceAll(',', ', ')],
  ['with decomposed accents', CLEAN.normalize('NFD')],
  ['in French', 'Nom;Prénom;Adresse de courriel\nRoy;Zoé;zoe@example.org\nKing;Ada;ada@example.org'],
  ['in Italian', 'N.;Cognome;Nome;Contatto\n1;Roy;Zoé;zoe@example.org\n2;King;Ada;ada@example.org'],
  ['in Spanish', 'Apellidos;Nombre;Dirección de correo\nRoy;Zoé;zoe@example.org\nKing;Ada;ada@example.org'],
  ['in German', 'Schüler;Matrikelnummer;E-Mail-Adresse\nZoé Roy;1;zoe@example.org\nAda King;2;ada@example.org'],
  ['without headings', 'Class 4B\nZoé Roy;zoe@example.org\nAda King;ada@example.org'],
  ['twice', CLEAN + CLEAN],
])('a list saved %s', (_, file) => {
  expect(read(file)).toEqual(['Zoé Roy zoe@example.org', 'Ada King ada@example.org']);
});

test('names alone, and other alphabets', () => {
  expect(read('Name\nRoy, Zoé\nAda King\n')).toEqual(['Roy, Zoé', 'Ada King']);
  expect(read('Class 4B\nZoé Roy\nAda King\nCy Ott\n')).toEqual(['Zoé Roy', 'Ada King', 'Cy Ott']);
  expect(read(Buffer.from('Name\n\xc8\xe2\xe0\xed\xee\xe2\n', 'latin1'))).toEqual(['Иванов']);
  expect(read(Buffer.from('Name\nPawe\xb3 Nowak\n', 'latin1'))).toEqual(['Paweł Nowak']);
});

test.each([
  ['Familienname;Vorname\nGil;Ana', 'Ana Gil'],
  ['Vor- und Nachname;Klasse\nAna Gil;4B', 'Ana Gil'],
  ['Nr.;Name, Vorname\n1;Gil, Ana', 'Gil, Ana'],
  ['Nom, Prénom;Classe\nGil, Ana;4B', 'Gil, Ana'],
  ['Name;;\nGil, Ana;;', 'Gil, Ana'],
  ['Name,,\nAna Gil,,', 'Ana Gil'],
  ['Apellidos;Nombres\nGil Paz;Ana', 'Ana Gil Paz'],
  ['Nombre;Primer apellido;Segundo apellido\nAna;Gil;Paz', 'Ana Gil Paz'],
  ['Apellido 1;Apellido 2;Nombre\nGil;;Ana', 'Ana Gil'],
  ['Apellido paterno;Apellido materno;Nombre(s)\nGil;Paz;Ana', 'Ana Gil Paz'],
  ['Apellidos y nombres;Correo\nGil Paz, Ana;', 'Gil Paz, Ana'],
  ['Alumno/a;Correo\nGil Paz, Ana;', 'Gil Paz, Ana'],
])('the whole name is read from %j', (text, name) => {
  expect(read(text)).toEqual([name]);
});

test('a student whose name is also a heading for addresses is a student', () => {
  expect(read('Name\nAda\nMel\nBob\n')).toEqual(['Ada', 'Mel', 'Bob']);
  expect(read('Ada,King\nMel,Brooks\n')).toEqual(['Ada King', 'Mel Brooks']);
  expect(read('Mél\nada@example.org\n')).toEqual(['ada@example.org']);
});

test.each([
  ['ID,Name\n7,Ada', '7', ''],
  ['Name,ID,Section\nAda,7,B', '7', ''],
  ['Student,ID,Section\nAda,7,B', '', '7'],
  ['LastName,FirstName,ID,SIS Login ID,Section\nKing,Ada,7,aking,B', '', '7'],
])("only Canvas's ID is Canvas's: %j", (text, idNumber, canvasId) => {
  expect(readClassList(encode(text))).toMatchObject([{ idNumber, canvasId }]);
});

test.each([
  ['empty', ''],
  ['empty', 'Name,Email\n'],
  ['empty', 'Email\n'],
  ['empty', '1,2\n3,4\n'],
  ['quote', 'Name,Email\n"Ada,a@x.org\nBob,b@x.org\n'],
  ['not text', 'PK\x03\x04\0\0'],
  ['too large', `Name\n${Array.from({ length: 5001 }, (_, number) => `Student ${number}`).join('\n')}`],
])('a list is refused: %s (%#)', (fault, text) => {
  expect(() => read(text)).toThrow(expect.objectContaining({ fault }));
});
