import type { ElementModel, Particle } from './content-model.js';

function parse(word: string): ElementModel {
  const [head = '', ...given] = word.split('@');
  const [name = '', length] = head.split(':');
  const attributes = given.map((attribute): [string, readonly string[] | 'text'] => {
    const [key = '', values] = attribute.split('=');
    return [key, values?.split('|') ?? 'text'];
  });
  return { name, maxLength: length ? Number(length) : undefined, attributes: Object.fromEntries(attributes) };
}

/**
 * A content model in short. A text lists elements in order, each as `name`, then `?`, `*` or `+`, then `:length`, then
 * its attributes as `@name`, `@name?` or `@name=one|other`.
 */
export function group(head: string, ...parts: readonly Particle[]): ElementModel {
  const children = parts.flatMap((part) => (typeof part === 'string' ? part.trim().split(/\s+/).map(parse) : part));
  return { ...parse(head), children };
}

export const DIMENSIONS = group('dimension*', 'dimensionname:50 dimensionitem:251@fatherid?');
