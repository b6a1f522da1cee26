import { usePatchStream } from 'fieldstream/react';
import { StreamBadge, StreamList, StreamNumber, StreamText } from 'fieldstream/ui';
import { PRODUCT_NOTES } from '../../../shared/notes';
import { Listing } from '../../../shared/schemas';
import { AskForm } from '../../shell/ask-form';
import { Panel } from '../../shell/panel';
import { Timeline } from './timeline';

export default function ProductListing() {
  const listing = usePatchStream({ id: 'listing', api: '/api/product', schema: Listing });
  const { fields } = listing;
  return (
    <>
      <AskForm
        label="Notes"
        action="Generate"
        samples={['A cast-iron skillet']}
        notes={PRODUCT_NOTES}
        onSubmit={listing.submit}
      />
      <Panel stream={listing}>
        <div className="split">
          <article className="prose">
            <StreamText field={fields.name} as="h2" className="title" />
            <StreamText field={fields.pitch} as="p" width="20em" className="lede" />
            <StreamNumber
              field={fields.price}
              as="p"
              className="price"
              format={{ style: 'currency', currency: 'EUR' }}
            />
            <StreamText field={fields.description} as="p" lines={3} />
            <StreamList field={fields.features} as="ul" placeholders={4}>
              {(feature) => <StreamText field={feature} as="li" width="20em" />}
            </StreamList>
            <h3>Care</h3>
            <StreamText field={fields.care} as="p" lines={2} />
            <StreamList field={fields.tags} placeholders={5} className="tags">
              {(tag) => <StreamBadge field={tag} />}
            </StreamList>
          </article>
          <Timeline />
        </div>
      </Panel>
    </>
  );
}
