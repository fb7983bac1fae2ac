import {
  type Amount,
  type CalendarDate,
  type Dimension,
  dimensionSchema,
  type PeriodRef,
  parsePeriod,
  type Saved,
  type Warning,
} from '@crossledger/core';
import { compact, parseInput, unsupported } from '@crossledger/core/adapter';
import { child, textOf, type XmlElement } from '@crossledger/wire';
import type { TwinfieldClient } from '../client/client.js';
import { optionalDate, readAmount, readDecimal } from '../client/values.js';
import { basics, DIMENSION_TYPES, readRecords } from './records.js';
import { saveRecord } from './save-record.js';

/** An asset of the classic module. */
export interface FixedAsset extends Pick<Dimension, 'code' | 'name' | 'active'> {
  /** Twinfield's own word, such as `active` or `sold`. */
  readonly status?: string;
  /** The code of the depreciation method. */
  readonly method?: string;
  readonly purchaseDate?: CalendarDate;
  readonly residualValue?: Amount;
  /** Depreciation, in per cent. */
  readonly rate?: string;
  readonly lastDepreciation?: PeriodRef;
}

export async function readDimensions(client: TwinfieldClient, signal?: AbortSignal): Promise<Dimension[]> {
  let dimensions: Dimension[] = [];
  for (const [type, dimtype] of DIMENSION_TYPES) {
    const map = (record: XmlElement): Dimension => compact({ type, ...basics(record) });
    dimensions = dimensions.concat(await readRecords(client, dimtype, map, signal));
  }
  return dimensions;
}

function toFixedAsset(record: XmlElement): FixedAsset {
  const asset = child(record, 'fixedassets');
  const [residual, rate] = [textOf(asset, 'residualvalue'), textOf(asset, 'percentage')];
  return compact({
    ...basics(record),
    status: textOf(asset, 'status'),
    method: textOf(asset, 'method'),
    purchaseDate: optionalDate(textOf(asset, 'purchasedate'), "an asset's purchase date"),
    residualValue: residual && readAmount(residual, "an asset's residual value"),
    rate: rate && readDecimal(rate, "an asset's percentage"),
    lastDepreciation: parsePeriod(textOf(asset, 'lastdepreciation') ?? ''),
  });
}

export function readFixedAssets(client: TwinfieldClient, signal?: AbortSignal): Promise<FixedAsset[]> {
  return readRecords(client, 'AST', toFixedAsset, signal);
}

export async function saveDimension(client: TwinfieldClient, input: Dimension, signal?: AbortSignal): Promise<Saved> {
  const { type, parent, ...dimension } = parseInput(dimensionSchema, input, 'Bad dimension');
  const dimtype = DIMENSION_TYPES.get(type);
  if (dimtype === undefined)
    throw unsupported('Twinfield', `the dimension ${type}, only cost-centre, project and asset`);
  const { outcome, warnings } = await saveRecord(client, { ...dimension, dimtype, what: type }, signal);
  const flat: Warning = { code: 'parent-dropped', field: 'parent', message: 'A Twinfield dimension has no parent.' };
  return { outcome, warnings: parent ? [...warnings, flat] : warnings };
}
