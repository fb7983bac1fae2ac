import { type Amount, subtractAmounts } from '@crossledger/core';

export type Side = 'left' | 'right';

export interface Sides<T> {
  readonly left: T;
  readonly right: T;
}

export interface Gap extends Sides<Amount> {
  /** Right minus left. */
  readonly difference: Amount;
}

export const SIDES: readonly Side[] = ['left', 'right'];

export const opposite = (side: Side): Side => (side === 'left' ? 'right' : 'left');

export function bothSides<T>(make: (side: Side) => T): Sides<T> {
  return { left: make('left'), right: make('right') };
}

export function gapOf(left: Amount = '0.00', right: Amount = '0.00'): Gap {
  return { left, right, difference: left === right ? '0.00' : subtractAmounts(right, left) };
}

/** By code unit, so that a report is the same in every locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export function keysOfBoth(sides: Sides<ReadonlyMap<string, unknown>>): string[] {
  return [...new Set([...sides.left.keys(), ...sides.right.keys()])].sort();
}

export const nameOf = ({ name }: { readonly name?: string }, side: Side): string => name ?? `the ${side} side`;
