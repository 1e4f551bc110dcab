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
export type Decision = Message | { withheld: string } | { notBefore: number };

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
    message: string,
    readonly details: Details = {},
  ) {
    super(message);
  }
}
