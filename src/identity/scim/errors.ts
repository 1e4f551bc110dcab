type ScimType =
  'invalidFilter' | 'invalidPath' | 'invalidSyntax' | 'invalidValue' | 'noTarget' | 'uniqueness';

/** An error as RFC 7644, section 3.12 has them. Its message is meant for the directory. */
export class ScimError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly scimType?: ScimType,
  ) {
    super(message);
  }
}

export const badRequest = (scimType: ScimType, message: string) =>
  new ScimError(400, message, scimType);

export const taken = (message: string) => new ScimError(409, message, 'uniqueness');
