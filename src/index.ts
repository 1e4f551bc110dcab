export * from './engine/library';
