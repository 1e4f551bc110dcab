import { inEnglish, inLanguage, type Language, type Sayable } from '../../words';

export interface Mail {
  to: string;
  subject: string;
  /** Plain text, so that a name is never markup. */
  text: string;
  /** Set where each attempt differs, so that a mailbox does not drop the latest as a duplicate. */
  edition?: number;
}

export interface Webhook {
  url: string;
  /** The present one, and the former while both are in use. */
  secrets: string[];
  body: string;
}

export type Message = { mail: Mail } | { webhook: Webhook };
export type Decision = Message | { withheld: Sayable } | { notBefore: number };

interface Details {
  isFinal?: boolean;
  /** The receiver has said that it wants no more. */
  isGone?: boolean;
  /** The receiver has asked for nothing to be sent before this time. */
  notBefore?: number;
  /** For the operator's log. */
  cause?: string;
}

/** Its message is shown to the receiver's readers, so it holds no address or content. */
export class SendError extends Error {
  constructor(
    said: Sayable,
    readonly details: Details = {},
  ) {
    super(inEnglish(said));
  }
}

/** To someone who has chosen no language, it is in English. */
export function mailIn(
  chosen: Language | null | undefined,
  to: string,
  subject: Sayable,
  paragraphs: Sayable[],
): Mail {
  const textOf = (said: Sayable) => inLanguage(chosen ?? 'EN', said);
  return { to, subject: textOf(subject), text: `${paragraphs.map(textOf).join('\n\n')}\n` };
}
