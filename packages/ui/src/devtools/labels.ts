export interface InspectorLabels {
  title: string;
  fields: string;
  log: string;
  repairs: string;
  firstField: string;
  elapsed: string;
  patches: string;
  scrubber: string;
  live: string;
  export: string;
  more: string;
  none: string;
}

export const LABELS: InspectorLabels = {
  title: 'Stream inspector',
  fields: 'Fields',
  log: 'Patch log',
  repairs: 'Repairs',
  firstField: 'First field',
  elapsed: 'Elapsed',
  patches: 'Patches',
  scrubber: 'Time',
  live: 'Live',
  export: 'Export fixture',
  more: 'Show more',
  none: 'None',
};
