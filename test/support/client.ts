/** A client of the server at `url`, with a token or without. */
export function clientOf(url, token = undefined) {
  async function send(query, variables = undefined, headers = {}) {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(token && { authorization: `Bearer ${token}` }),
        ...headers,
      },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = JSON.parse(await response.text());
    return { status: response.status, headers: response.headers, data, errors };
  }

  return {
    token,
    send,
    /** The value of the first field. Throws on any error. */
    async get(query, variables = undefined) {
      const { data, errors } = await send(query, variables);
      if (errors) throw new Error(`${query} failed: ${JSON.stringify(errors)}`);
      return Object.values(data)[0];
    },
    /** The first error's extensions and message. Throws if there is none. */
    async error(query, variables = undefined) {
      const { data, errors } = await send(query, variables);
      if (!errors) throw new Error(`${query} succeeded: ${JSON.stringify(data)}`);
      return { ...errors[0].extensions, message: errors[0].message };
    },
  };
}
