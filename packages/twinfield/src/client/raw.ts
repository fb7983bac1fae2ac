import { CrossledgerError } from '@crossledger/core';
import { parseXml, type XmlElement } from '@crossledger/wire';
import type { TwinfieldClient } from './client.js';
import { isRefusal, refusalError } from './messages.js';

function parseRequest(text: string): XmlElement {
  try {
    return parseXml(text, { name: 'The request', kind: 'file' });
  } catch (error) {
    if (!(error instanceof CrossledgerError)) throw error;
    throw new CrossledgerError('invalid-input', error.message, { notProcessed: true });
  }
}

/** A caller's own document. It is written anew, without the comments and white space that Twinfield minds. */
export async function processXml(
  client: TwinfieldClient,
  document: string | XmlElement,
  signal?: AbortSignal,
): Promise<XmlElement> {
  const request = typeof document === 'string' ? parseRequest(document) : document;
  const answer = await client.process(request, signal);
  const partlySaved = answer.children.some(({ attributes }) => attributes.result === '1');
  if (isRefusal(answer) && !partlySaved) throw refusalError(answer, `<${request.name}>`);
  return answer;
}
