import type { CrossledgerError } from '@crossledger/core';
import { badFile, EXPORT_AGAIN } from '../refusals.js';
import { hasPassword } from './sheet.js';

const HEADER_SIZE = 4;
/** The record that starts a part, in each version of the format. */
const BEGINNINGS = [0x0009, 0x0209, 0x0409, 0x0809];
const END = 0x000a;
const PASSWORD = 0x002f;
const SHEET_ENTRY = 0x0085;

export function damagedXls(name: string, reason: string): CrossledgerError {
  return badFile(`${name} is a workbook that is cut off or damaged: ${reason}.`, EXPORT_AGAIN);
}

/** The library gives whatever rows it gets to, so the records are first checked to be all there, and it gets no others. */
export function checkedRecords(name: string, stream: Buffer): Buffer {
  let depth = 0;
  let parts = 0;
  let sheets = 0;
  let at = 0;
  while (at + HEADER_SIZE <= stream.length) {
    const type = stream.readUInt16LE(at);
    const size = stream.readUInt16LE(at + 2);
    if (BEGINNINGS.includes(type)) depth++;
    // What follows the last part is padding.
    else if (depth === 0) break;
    if (type === PASSWORD) throw hasPassword(name);
    if (type === 0 && size === 0) throw damagedXls(name, `it has a blank stretch at byte ${at} of its records`);
    if (type === END && size > 0) throw damagedXls(name, `its records are out of step at byte ${at}`);
    if (type === SHEET_ENTRY) sheets++;
    if (type === END) {
      depth--;
      parts++;
    }
    at += HEADER_SIZE + size;
  }
  // The list of sheets is a part of its own.
  if (depth > 0 || parts <= sheets) throw damagedXls(name, 'it ends before its last sheet does');
  return stream.subarray(0, at);
}
