import { useField, usePatchStream } from 'fieldstream/react';
import type { FieldRef } from 'fieldstream';
import { StreamBadge, StreamDate, StreamNumber, StreamTable } from 'fieldstream/ui';
import { EXPENSE_NOTES } from '../../../shared/notes';
import { Expenses } from '../../../shared/schemas';
import { AskForm } from '../../shell/ask-form';
import { Panel } from '../../shell/panel';

const euros = { style: 'currency', currency: 'EUR' } as const;
const tones = { travel: 'info', lodging: 'success', meals: 'warning' } as const;

export default function TableFromText() {
  const stream = usePatchStream({ api: '/api/table', schema: Expenses });
  return (
    <>
      <AskForm
        label="Notes"
        action="Extract"
        samples={['A conference trip']}
        notes={EXPENSE_NOTES}
        onSubmit={stream.submit}
      />
      <Panel stream={stream}>
        <StreamTable
          field={stream.fields.items}
          caption="Expenses"
          placeholders={5}
          columns={[
            { header: 'Date', cell: (row) => <StreamDate field={row.date} /> },
            { header: 'Item', key: 'item', width: '13em' },
            {
              header: 'Category',
              cell: (row) => <StreamBadge field={row.category} tones={tones} />,
            },
            {
              header: 'Amount',
              align: 'end',
              cell: (row) => <StreamNumber field={row.amount} format={euros} />,
            },
            {
              header: 'Receipt',
              cell: (row) => <StreamBadge field={row.receipt} tones={{ false: 'danger' }} />,
            },
          ]}
        />
        <Total items={stream.fields.items} />
      </Panel>
    </>
  );
}

/** Amounts arrive whole, so the sum never counts "23" on its way to "238". */
function Total({ items }: { items: FieldRef<{ amount: number }[]> }) {
  const sum = useField(items, ({ value }) =>
    Array.isArray(value) ? value.reduce((sum, item) => sum + (Number(item?.amount) || 0), 0) : 0,
  );
  return (
    <p className="total">
      Total so far <span>{sum.toLocaleString(undefined, euros)}</span>
    </p>
  );
}
