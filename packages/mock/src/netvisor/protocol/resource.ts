import type { XmlNode } from '../../xml/parse.js';
import type { Markup } from '../../xml/write.js';
import type { Company } from '../company/company.js';
import type { Variants } from '../variants.js';
import type { ElementModel } from './content-model.js';
import type { Formats } from './formats.js';
import type { Query } from './query.js';

/** One authenticated request. */
export interface Call {
  readonly company: Company;
  readonly variants: Variants;
  readonly formats: Formats;
  readonly query: Query;
  /** Added to the answer. Paging is reported here. */
  readonly responseHeaders: Headers;
  /** The element inside the body's `root`, once it fits the model. */
  body(model: ElementModel): XmlNode;
}

/** One `NAME.nv`. It gives its payload, if it has one, or throws a `Failure` before it has changed anything. */
export interface Resource {
  readonly method: 'GET' | 'POST';
  answer(call: Call): Markup | undefined;
}
