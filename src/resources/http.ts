import type { FastifyRequest } from 'fastify';
import { Context, type Services } from '../access';

/** Unlike `request.query`, it never gives a list in place of a text. */
export const searchParamsOf = ({ url }: FastifyRequest) =>
  new URLSearchParams(/\?(.*)/s.exec(url)?.[1]);

export const contextOf = (services: Services, request: FastifyRequest) =>
  new Context(services, { id: request.id, clientAddress: request.ip, bearer: null, budget: null });
