// `npm run dev`: the API, restarted on each change, behind Vite's server, which reloads the pages.
import { spawn } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';

const apiPort = process.env.PORT ?? '4000';

const pages = await createServer({
  configFile: path.join(import.meta.dirname, 'vite.config.mts'),
  clearScreen: false,
  server: {
    host: '127.0.0.1',
    proxy: { '^/(graphql|exports/|sso/|scim/)': `http://127.0.0.1:${apiPort}` },
  },
  plugins: [
    {
      // Vite would look for /graphiql in the folder of that name.
      name: 'graphiql-page',
      configureServer: ({ middlewares }) => {
        middlewares.use((request, _response, next) => {
          if (request.url === '/graphiql') request.url = '/graphiql.html';
          next();
        });
      },
    },
  ],
});
await pages.listen();
const pagesUrl = new URL(pages.resolvedUrls.local[0]).origin;
console.log(
  `The console from its source, with reload, is on ${pagesUrl}. The API's port has the built one.`,
);

const tsx = fileURLToPath(import.meta.resolve('tsx/cli'));
const api = spawn(
  process.execPath,
  [
    tsx,
    'watch',
    '--clear-screen=false',
    '--include=schema/*',
    'src/cli/main.ts',
    'serve',
    '--demo',
  ],
  { stdio: 'inherit', env: { PUBLIC_URL: pagesUrl, ...process.env, PORT: apiPort } },
);
process.on('exit', () => api.kill());
api.on('exit', (code) => process.exit(code ?? 0));
