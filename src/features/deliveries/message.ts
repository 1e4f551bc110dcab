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
  secret: string;
  body: string;
}

export type Message = { mail: Mail } | { webhook: Webhook };
export type Decision = Message | { withheld: string };

/** Its message is shown to the receiver's readers, so it holds no address or content. */
export class SendError extends Error {
  constructor(
    message: string,
    readonly isFinal = false,
  ) {
    super(message);
  }
}
