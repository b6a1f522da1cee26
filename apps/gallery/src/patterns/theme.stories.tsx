import { AutoView, StreamConfig, StreamProgress, StreamStatus } from 'fieldstream/ui';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './theme.stories?raw';

const schema = z.object({
  title: z.string().meta({ title: 'العنوان' }),
  day: z.iso.date().meta({ title: 'التاريخ' }),
  guests: z.number().meta({ title: 'عدد الضيوف' }),
  booked: z.boolean().meta({ title: 'محجوز' }),
  stops: z.array(z.string()).meta({ title: 'المحطات' }),
});

const labels = {
  connecting: 'جارٍ الاتصال…',
  streaming: 'جارٍ الكتابة…',
  complete: 'تم',
  stopped: 'توقف',
  error: 'حدث خطأ',
  errorDetail: () => null,
  stop: 'إيقاف',
  retry: 'إعادة المحاولة',
  progress: 'التقدم',
  yes: 'نعم',
  no: 'لا',
};

const sample: z.infer<typeof schema> = {
  title: 'يوم في المدينة القديمة',
  day: '2027-05-14',
  guests: 4,
  booked: true,
  stops: ['زيارة القلعة في الصباح', 'غداء قرب النهر', 'جولة في السوق قبل الغروب'],
};

function View({ field, stream }: ViewProps<z.infer<typeof schema>>) {
  return (
    <StreamConfig locale="ar-EG" labels={labels}>
      <div className="terracotta stack" dir="rtl" lang="ar">
        <StreamStatus stream={stream} />
        <StreamProgress field={field} />
        <AutoView field={field} placeholders={3} />
      </div>
    </StreamConfig>
  );
}

const { meta, live } = page({
  View,
  source,
  schema,
  value: sample,
  about:
    'CSS variables restyle the kit, and `StreamConfig` replaces its words and locale. This one is in Arabic, right to left.',
});

export default { ...meta, title: 'Patterns/Theme and language' };
export const Live = live;
