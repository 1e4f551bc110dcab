import { parse, subscribe } from 'graphql';
import { createWiki, person } from './wiki';

/** `resolve` is given or not, since graphql-middleware treats the two apart. */
function follow(caller, field, { hasResolve = true, ...options } = {}) {
  const source = { starts: 0, ends: 0 };
  const name = /\w+/.exec(field)[0];
  async function* events() {
    source.starts += 1;
    try {
      for (const page of [...rows.Page, rows.Page[0]]) yield hasResolve ? page : { [name]: page };
    } finally {
      source.ends += 1;
    }
  }
  const start = jest.fn(events);
  const resolvers = {
    Subscription: { [name]: { subscribe: start, ...(hasResolve && { resolve: (page) => page }) } },
  };
  const { access, rows } = createWiki({ resolvers, ...options });
  const document = parse(`subscription { event: ${field} { id body } }`);
  return {
    source,
    start,
    stream: subscribe({ schema: access.schema, document, contextValue: { person: caller } }),
  };
}

async function allOf(stream) {
  const results = [];
  for await (const { data } of await stream) results.push({ ...data.event });
  return results;
}
const writer = () => person('writer', { groups: { t1: 'writer' } });

describe.each([true, false])('with a resolve of its own: %s', (hasResolve) => {
  test.each([
    [null, 'pageChanged', 'UNAUTHENTICATED'],
    [writer(), 'pageChanged(teamId: "t2")', 'FORBIDDEN'],
    [writer(), 'anyPage(id: "p9")', 'NOT_FOUND'],
  ])('a refused subscription never starts (%#)', async (caller, field, code) => {
    const { stream, start } = follow(caller, field, { hasResolve });
    expect((await stream).errors[0].extensions.code).toBe(code);
    expect(start).not.toHaveBeenCalled();
  });

  test.each(['pageChanged', 'anyPage(id: "p1")'])(
    '%s sends only what the caller may see',
    async (field) => {
      const { stream } = follow(writer(), field, { hasResolve });
      expect(await allOf(stream)).toEqual(Array(2).fill({ id: 'p1', body: 'First' }));
    },
  );

  test('each field of an event is guarded', async () => {
    const { stream } = follow(person('staff', { roles: ['staff'] }), 'pageChanged', { hasResolve });
    expect(await allOf(stream)).toEqual(['p1', 'p2', 'p1'].map((id) => ({ id, body: null })));
  });
});

test('each event is decided for the person as they then are', async () => {
  let events = 0;
  const beforeEvent = (context) =>
    void (context.person = ++events > 1 ? person('writer') : writer());
  expect(await allOf(follow(writer(), 'pageChanged', { beforeEvent }).stream)).toHaveLength(1);
});

test('a stream whose own guard no longer allows ends, and lets go of its source', async () => {
  const beforeEvent = (context) => void (context.person = null);
  const { stream, source } = follow(writer(), 'pageChanged', { beforeEvent });
  await expect(allOf(stream)).rejects.toMatchObject({ extensions: { code: 'UNAUTHENTICATED' } });
  expect(source).toEqual({ starts: 1, ends: 1 });
});
