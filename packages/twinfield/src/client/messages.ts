import { CrossledgerError, type ErrorCode } from '@crossledger/core';
import type { XmlElement } from '@crossledger/wire';

/** What Twinfield wrote on one element of a document that it gave back. */
export interface Message {
  /** From below the root down to the element. Empty for the root itself. */
  readonly path: readonly XmlElement[];
  readonly text: string;
}

/** A message can sit on any element, so the whole tree is searched. */
export function messagesOf(element: XmlElement, path: readonly XmlElement[] = []): Message[] {
  const text = element.attributes.msg;
  const below = element.children.flatMap((one) => messagesOf(one, [...path, one]));
  return text ? [{ path, text }, ...below] : below;
}

export function placeOf({ path }: Message): string {
  return path.map(({ name }) => name).join('/');
}

/** Some roots have no `result`, and then their children tell. */
export function isRefusal({ attributes, children }: XmlElement): boolean {
  return attributes.result === undefined ? children.some(isRefusal) : attributes.result === '0';
}

function refusalText(answer: XmlElement): string {
  return [...new Set(messagesOf(answer).map(({ text }) => text))].join('//');
}

/** The error for a document that came back with `result="0"`. `what` ends the words "Twinfield refused …". */
export function refusalError(
  answer: XmlElement,
  what: string,
  code: ErrorCode = 'refused',
  hint = "Check the codes, the company option and the user's rights in Twinfield.",
): CrossledgerError {
  const vendorText = refusalText(answer);
  const problems = messagesOf(answer).map((message) => ({
    code: 'refused',
    message: `Twinfield refused <${placeOf(message) || answer.name}>.`,
    vendorText: message.text,
  }));
  const reason = vendorText.replaceAll('//', ' ') || 'it gave no reason.';
  return new CrossledgerError(code, `Twinfield refused ${what}: ${reason}`, {
    vendorText: vendorText || undefined,
    problems,
    hint,
    notProcessed: true,
  });
}
