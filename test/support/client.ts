import { request } from 'node:http';

// `fetch` costs more than many of the requests that it would send.
const post = (url, body, headers) =>
  new Promise((resolve, reject) => {
    request(url, { method: 'POST', headers }, (response) => {
      let text = '';
      response.setEncoding('utf8').on('data', (piece) => (text += piece));
      response.on('error', reject).on('end', () => resolve({ response, text }));
    })
      .on('error', reject)
      .end(body);
  });

/** A client of the server at `url`, with a token or without. */
export function clientOf(url, token = undefined) {
  async function send(query, variables = undefined, headers = {}) {
    const { response, text } = await post(`${url}/graphql`, JSON.stringify({ query, variables }), {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
      ...headers,
    });
    const { data, errors } = JSON.parse(text);
    return { status: response.statusCode, headers: new Headers(response.headers), data, errors };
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
      return fieldsOf(errors[0]);
    },
  };
}

/** An error's extensions and message. Comparisons pass over its sentence, which says the same. */
export function fieldsOf({ message, extensions: { sentence = undefined, ...others } = {} }) {
  return Object.defineProperty({ ...others, message }, 'sentence', { value: sentence });
}
