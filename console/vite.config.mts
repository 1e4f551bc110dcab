import path from 'node:path';
import { defineConfig } from 'vite';

const here = (file: string) => path.join(import.meta.dirname, file);

export default defineConfig({
  root: import.meta.dirname,
  // Relative to the page's <base>, which the server fills in.
  base: './',
  css: {
    postcss: {
      plugins: [
        {
          // GraphiQL's style sheet embeds 34 font files. The system's fonts serve as well.
          postcssPlugin: 'drop-embedded-fonts',
          AtRule: {
            'font-face': (rule) => {
              if (rule.toString().includes('base64,')) rule.remove();
            },
          },
        },
      ],
    },
  },
  // Its `?worker` imports cannot be bundled ahead of time, as `npm run dev` would.
  optimizeDeps: {
    exclude: ['graphiql/setup-workers/vite'],
    include: ['monaco-graphql/esm/graphql.worker.js'],
  },
  worker: { format: 'es' },
  build: {
    outDir: here('../dist/console'),
    emptyOutDir: true,
    // The Content Security Policy allows no `data:` URL.
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.md' },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 3000,
    rolldownOptions: {
      input: [here('index.html'), here('graphiql.html')],
      // Libraries' "use client" lines mean nothing without server rendering.
      checks: { moduleLevelDirective: false },
    },
  },
});
