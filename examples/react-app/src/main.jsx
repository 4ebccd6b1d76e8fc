import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { IntlProvider } from 'mf2-toolkit/react-intl';
import en from './lang/en.json';
import pl from './lang/pl.json';
import { ReadingList } from './reading-list.jsx';

const CATALOGS = { en, pl };
const ELEMENTS = { b: (chunks) => <b>{chunks}</b> };

function App() {
  const [locale, setLocale] = useState('en');
  return (
    <IntlProvider
      locale={locale}
      messages={CATALOGS[locale]}
      timeZone="Europe/Warsaw"
      defaultRichTextElements={ELEMENTS}
    >
      <select
        aria-label="Language"
        value={locale}
        onChange={({ target }) => setLocale(target.value)}
      >
        <option value="en">English</option>
        <option value="pl">Polski</option>
      </select>
      <ReadingList />
    </IntlProvider>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
