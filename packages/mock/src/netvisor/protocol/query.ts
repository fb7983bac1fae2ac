import { Failure, invalid } from './failure.js';
import { readChoice, readInteger } from './values.js';

/** A call's parameters, by lower-case name. One that the resource never asks for is ignored. */
export class Query {
  readonly #values = new Map<string, string>();

  constructor(parameters: URLSearchParams) {
    for (const [name, value] of parameters) {
      if (this.has(name.toLowerCase())) invalid(`Parameter ${name} is given twice`);
      this.#values.set(name.toLowerCase(), value);
    }
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  get<T>(name: string, read: (name: string, text: string) => T): T | undefined {
    const text = this.#values.get(name);
    return text === undefined ? undefined : read(name, text);
  }

  text(name: string): string | undefined {
    return this.#values.get(name);
  }

  choice<const T extends string>(name: string, choices: readonly T[]): T | undefined {
    return this.get(name, (_, text) => readChoice(name, text, choices));
  }

  flag(name: string): boolean {
    return this.choice(name, ['0', '1']) === '1';
  }

  keys(name: string, max: number): number[] | undefined {
    const keys = this.get(name, (_, text) => text.split(','));
    if (keys && keys.length > max) throw new Failure('INVALID_DATA_SIZE', `${name} takes at most ${max} keys`);
    return keys?.map((key) => readInteger(name, key));
  }
}
