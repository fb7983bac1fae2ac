import { CrossledgerError } from '@crossledger/core';
import { Mapper } from '../../align/mapping/mapper.js';
import type { Settings } from '../../report.js';
import { bothSides, opposite, SIDES, type Side, type Sides } from '../../sides.js';

/** What is known of a side before its lines are read. */
export interface Outline {
  readonly name: string;
  readonly isStatement: boolean;
  readonly codes: readonly string[];
}

/** One side's accounts that are compared, each with the code that it is compared under. */
export type Chosen = ReadonlyMap<string, string>;

const MOST_LISTED = 10;

function listed(codes: readonly string[]): string {
  return codes.slice(0, MOST_LISTED).join(', ') + (codes.length > MOST_LISTED ? ' and more' : '');
}

const compacted = (code: string): string => code.replace(/\s/g, '').toUpperCase();

/** A statement of one account is that account, whatever it is called. */
function accountOfStatement({ name, codes }: Outline, asked: string): string {
  const [only, second] = codes;
  const found = codes.find((code) => compacted(code) === compacted(asked)) ?? (second === undefined ? only : undefined);
  if (found !== undefined) return found;
  throw new CrossledgerError('invalid-input', `${name} is a statement of ${listed(codes)}, and not of ${asked}.`, {
    hint: 'Name the account on each side, as in --account LEFT=RIGHT.',
  });
}

function checkKnown({ name, codes }: Outline, code: string): void {
  if (codes.length === 0 || codes.includes(code)) return;
  const alike = codes.filter((one) => one.replace(/^0+/, '').startsWith(code.replace(/^0+/, '').slice(0, 2)));
  throw new CrossledgerError('invalid-input', `${name} has no account ${code}.`, {
    hint: `${alike.length > 0 ? `It has ${listed(alike)}. ` : ''}Where the sides have different codes, give both, as in --account 1660=2860.`,
  });
}

function pairOf(asked: string, outlines: Sides<Outline>, mapper: Mapper): Sides<string> {
  const [left = '', given] = asked.split('=').map((code) => code.trim());
  const right = given ?? (outlines.left.isStatement ? left : (mapper.code('accounts', left) ?? left));
  return bothSides((side) => {
    const code = { left, right }[side];
    if (outlines[side].isStatement) return accountOfStatement(outlines[side], code);
    checkKnown(outlines[side], code);
    return code;
  });
}

/** Accounts that the pairs connect are compared as one, under the codes of the side that is no statement. */
function connected(pairs: readonly Sides<string>[], naming: Side): Sides<Chosen> {
  let groups: Sides<string>[][] = [];
  for (const pair of pairs) {
    const touches = (group: readonly Sides<string>[]): boolean =>
      group.some((other) => SIDES.some((side) => other[side] === pair[side]));
    groups = [...groups.filter((group) => !touches(group)), [pair, ...groups.filter(touches).flat()]];
  }
  const keyOf = (group: readonly Sides<string>[]): string =>
    [...new Set(group.map((pair) => pair[naming]))].sort().join('+');
  return bothSides((side) => new Map(groups.flatMap((group) => group.map((pair) => [pair[side], keyOf(group)]))));
}

/** All accounts that the mapping does not ignore. */
function allAccounts(outlines: Sides<Outline>, { mapping }: Settings): Sides<Chosen> {
  return bothSides((side) => {
    const mapper = new Mapper(mapping, side === 'right');
    const keyed = outlines[side].codes.map((code) => [code, mapper.code('accounts', code)] as const);
    return new Map(keyed.flatMap(([code, key]) => (key === undefined ? [] : [[code, key]])));
  });
}

export function chooseAccounts(outlines: Sides<Outline>, settings: Settings): Sides<Chosen> {
  if (settings.accounts === undefined) return allAccounts(outlines, settings);
  const mapper = new Mapper(settings.mapping);
  const pairs = settings.accounts.map((asked) => pairOf(asked, outlines, mapper));
  const statement = SIDES.find((side) => outlines[side].isStatement);
  return connected(pairs, statement ? opposite(statement) : 'right');
}
