import { ApolloProvider } from '@apollo/client/react';
import { StrictMode } from 'react';
import { BrowserRouter } from 'react-router';
import { client } from './api/client';
import { finishSingleSignOn } from './api/single-sign-on';
import { askBeforeLeaving } from './api/unsaved';
import { App } from './app';
import { mount } from './mount';
import { ROOT } from './root';
import { Notices } from './ui/notices';
import { language } from './words';
import './styles/base.css';
import './styles/shell.css';
import './styles/layout.css';
import './styles/forms.css';
import './styles/tables.css';
import './styles/matrix.css';
import './styles/matrix-editor.css';
import './styles/own-roles.css';

document.documentElement.lang = language;
// A proxy may also serve the console's path without its last slash.
if (`${location.pathname}/` === ROOT) history.replaceState(null, '', ROOT);

await finishSingleSignOn();
askBeforeLeaving();
mount(
  <StrictMode>
    <ApolloProvider client={client}>
      {/* Without transitions, since a filter's field shows the address and must not lag behind. */}
      <BrowserRouter basename={ROOT} useTransitions={false}>
        <App />
        <Notices />
      </BrowserRouter>
    </ApolloProvider>
  </StrictMode>,
);
