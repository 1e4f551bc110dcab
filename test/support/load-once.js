const { createTransformer } = require('@swc/jest');
const { outputOf, sources } = require('./build');

const swc = createTransformer({ jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } });
const product = new Set(sources());

function sharedFileOf(file) {
  if (product.has(file)) return outputOf(file);
  return file.endsWith('.ts') ? undefined : file;
}

/** Compiles a test. A file of the product or of a library becomes a call of `requireOnce`. */
module.exports = {
  getCacheKey: (text, file, options) => swc.getCacheKey(sharedFileOf(file) ?? text, file, options),
  process(text, file, options) {
    const shared = sharedFileOf(file);
    return shared
      ? { code: `module.exports = requireOnce(${JSON.stringify(shared)});` }
      : swc.process(text, file, options);
  },
};
