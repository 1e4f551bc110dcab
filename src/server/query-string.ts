import type { FastifyRequest } from 'fastify';

/** Unlike `request.query`, it never gives a list in place of a text. */
export const searchParamsOf = ({ url }: FastifyRequest) =>
  new URLSearchParams(/\?(.*)/s.exec(url)?.[1]);
