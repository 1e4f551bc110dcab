export * from './access';
export * from './audit';
export * from './caller';
export * from './context';
export * from './errors';
export * from './services';
export * from './settings';
export * from './transaction';

/** Of the ids in one input, and so of a plain list. */
export const MAX_LIST_LENGTH = 500;
