import { ApolloProvider } from '@apollo/client/react';
import { StrictMode } from 'react';
import { client } from './api/client';
import { App } from './app';
import { mount } from './mount';
import { Notices } from './ui/notices';
import './styles/base.css';
import './styles/layout.css';
import './styles/forms.css';
import './styles/tables.css';
import './styles/matrix.css';

mount(
  <StrictMode>
    <ApolloProvider client={client}>
      <App />
      <Notices />
    </ApolloProvider>
  </StrictMode>,
);
