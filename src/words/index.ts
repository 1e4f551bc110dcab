// The console imports this folder too, so it imports nothing else.
export { EFFECTS } from './effects';
export * from './sentence';
export * from './stored-sentence';
export { termInEnglish, type Term } from './terms';
