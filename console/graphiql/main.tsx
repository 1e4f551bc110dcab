import { GraphiQL } from 'graphiql';
import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import { graphiqlStorage } from '../src/api/graphiql-storage';
import { mount } from '../src/mount';
import { ROOT } from '../src/root';
import './page.css';
import { transport } from './transport';

const examples = import.meta.glob<string>('./examples/*.graphql', {
  query: '?raw',
  import: 'default',
  eager: true,
});

mount(
  <GraphiQL
    transport={transport}
    storage={graphiqlStorage()}
    defaultTabs={Object.values(examples).map((query) => ({ query }))}
    customScalarSchemas={{ DateTime: { type: 'string', format: 'date-time' } }}
    brand={
      <a className="to-console" href={ROOT}>
        Permatrix console
      </a>
    }
  />,
);
