import { useState } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';

const DUE = new Date('2024-03-09T23:30:00Z');

export function ReadingList() {
  const intl = useIntl();
  const [count, setCount] = useState(0);
  return (
    <main>
      <h1>
        <FormattedMessage
          id="title"
          defaultMessage="Your reading list for {year}{badge}"
          values={{ year: 2024, badge: count > 0 ? <sup>★</sup> : null }}
        />
      </h1>
      <p>
        <FormattedMessage
          id="books"
          defaultMessage="{count, plural, =0 {It''s empty} one {<b>#</b> book} other {<b>#</b> books}}."
          values={{ count }}
        />
      </p>
      <p>
        <FormattedMessage
          id="due"
          defaultMessage="Due on {due, date, long}. See <link>the rules</link>."
          values={{ due: DUE, link: (chunks) => <a href="#rules">{chunks}</a> }}
        />
      </p>
      <button onClick={() => setCount(count + 1)}>
        {intl.formatMessage({ id: 'add', defaultMessage: 'Add a book' })}
      </button>
      <footer>
        <FormattedMessage
          id="fee"
          defaultMessage="A late book costs {fee, number, ::currency/EUR} a day."
          values={{ fee: 0.5 }}
        />
      </footer>
    </main>
  );
}
