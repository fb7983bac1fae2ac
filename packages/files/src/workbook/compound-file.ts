import { damagedXls } from './xls-records.js';

/** Where the header keeps each of its fields. */
const HEADER = {
  sectorShift: 30,
  tableSectors: 44,
  directory: 48,
  smallTable: 60,
  tableList: 68,
  tableListStart: 76,
  end: 512,
};
const ENTRY = { nameEnd: 64, left: 68, right: 72, child: 76, start: 116, size: 120, length: 128 };
const NUMBER = 4;
/** Numbers from here on are marks, such as the end of a chain, and no sectors. */
const FIRST_MARK = 0xfffffffa;
const SECTOR_SIZES = [512, 4096];
const SMALL_SECTOR = 64;
const SMALLEST_LARGE_STREAM = 4096;

const piecesOf = (bytes: Buffer, size: number): Buffer[] =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
const numbersIn = (bytes: Buffer): number[] => piecesOf(bytes, NUMBER).map((piece) => piece.readUInt32LE());

/** Each sector at most once, since damage can make a chain run in a circle. */
function sectorTaker(fileName: string, sectors: readonly Buffer[]): (number: number) => Buffer {
  const taken = new Set<number>();
  return (number) => {
    const sector = sectors[number];
    if (sector === undefined) throw damagedXls(fileName, `its sector ${number} is missing`);
    if (taken.has(number)) throw damagedXls(fileName, `its sector ${number} is used twice`);
    taken.add(number);
    return sector;
  };
}

function chain(take: (number: number) => Buffer, table: readonly number[], start: number): Buffer {
  const pieces: Buffer[] = [];
  for (let at = start; at < FIRST_MARK; at = table[at] ?? FIRST_MARK) pieces.push(take(at));
  return Buffer.concat(pieces);
}

/** The table that gives each sector's successor. The header lists its first sectors, and a chain of lists the others. */
function sectorTable(file: Buffer, take: (number: number) => Buffer): number[] {
  const lists = [numbersIn(file.subarray(HEADER.tableListStart, HEADER.end))];
  let next = file.readUInt32LE(HEADER.tableList);
  while (next < FIRST_MARK) {
    const list = numbersIn(take(next));
    next = list.pop() ?? FIRST_MARK;
    lists.push(list);
  }
  const listed = lists.flat().slice(0, file.readUInt32LE(HEADER.tableSectors));
  return listed.flatMap((number) => numbersIn(take(number)));
}

/**
 * The streams of an old Office document, by their names in lower case. The library's own reader follows a damaged
 * chain until the process runs out of memory.
 */
export function compoundStreams(fileName: string, file: Buffer): ReadonlyMap<string, () => Buffer> {
  const sectorSize = 2 ** file.readUInt16LE(HEADER.sectorShift);
  if (!SECTOR_SIZES.includes(sectorSize)) throw damagedXls(fileName, 'its header cannot be read');
  const take = sectorTaker(fileName, piecesOf(file.subarray(sectorSize), sectorSize));
  const table = sectorTable(file, take);
  const large = (start: number): Buffer => chain(take, table, start);
  const [root, ...entries] = piecesOf(large(file.readUInt32LE(HEADER.directory)), ENTRY.length);
  if (root === undefined) throw damagedXls(fileName, 'it has no directory');

  const small = (start: number): Buffer => {
    const sectors = piecesOf(large(root.readUInt32LE(ENTRY.start)), SMALL_SECTOR);
    return chain(sectorTaker(fileName, sectors), numbersIn(large(file.readUInt32LE(HEADER.smallTable))), start);
  };
  const contentOf = (entry: Buffer): Buffer => {
    const [start, size] = [entry.readUInt32LE(ENTRY.start), entry.readUInt32LE(ENTRY.size)];
    return (size < SMALLEST_LARGE_STREAM ? small : large)(start).subarray(0, size);
  };
  const nameOf = (entry: Buffer): string =>
    entry.toString('utf16le', 0, ENTRY.nameEnd).replace(/\0.*/s, '').toLowerCase();

  return new Map(topLevel(root, entries).map((entry) => [nameOf(entry), () => contentOf(entry)]));
}

/** The entries of the root's own tree. An embedded workbook has the same names further down. */
function topLevel(root: Buffer, entries: readonly Buffer[]): Buffer[] {
  const numbers = new Set([root.readUInt32LE(ENTRY.child)]);
  const found: Buffer[] = [];
  for (const number of numbers) {
    const entry = entries[number - 1];
    if (entry === undefined) continue;
    found.push(entry);
    numbers.add(entry.readUInt32LE(ENTRY.left)).add(entry.readUInt32LE(ENTRY.right));
  }
  return found;
}
