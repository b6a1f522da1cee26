// Scripted answers to the models in models.py.

export const invoice = {
  title: 'Shop sign and window lettering',
  invoice_number: 20417,
  issue_date: '2026-03-02',
  due_date: '2026-04-01',
  currency: 'EUR',
  status: 'due',
  seller: { name: 'Example Signwriting', address: '4 Kiln Lane, Cork', vat_id: 'IE0000000X' },
  buyer: { name: 'The Sample Bakery', address: '18 Quay Street, Kinsale', vat_id: null },
  line_items: [
    { description: 'Painted fascia board, 4 m', quantity: 1, unit_price: 1180, total: 1180 },
    { description: 'Gold leaf lettering on glass', quantity: 2, unit_price: 262.5, total: 525 },
    { description: 'Fitting, by the hour', quantity: 3, unit_price: 48, total: 144 },
  ],
  subtotal: 1849,
  tax: 425.27,
  total: 2274.27,
  notes:
    'Please quote the invoice number with your transfer. Leave the glass unwashed for two weeks.',
};

export const cv = {
  full_name: 'Alex Example',
  summary:
    'A data engineer who has spent ten years making timetables, tickets and trains agree with each other.',
  location: 'Utrecht',
  email: 'alex@example.com',
  website: 'https://example.com/alex',
  skills: ['Python', 'SQL', 'Kafka', 'dbt', 'Terraform', 'Mentoring'],
  experience: [
    {
      role: 'Lead data engineer',
      company: 'Sample Rail',
      start_year: 2021,
      end_year: null,
      highlights: [
        'Cut the delay of live departure boards from 40 seconds to 3.',
        'Grew the team from two to seven.',
      ],
    },
    {
      role: 'Software engineer',
      company: 'Placeholder Tickets',
      start_year: 2016,
      end_year: 2021,
      highlights: ['Wrote the fare engine that prices nine million journeys a year.'],
    },
  ],
  education: [
    { degree: 'MSc Computer Science', school: 'Example University', year: 2016 },
    { degree: 'BSc Mathematics', school: 'Sample College', year: 2014 },
  ],
};

export const lesson = {
  title: 'Where does a puddle go?',
  subject: 'Science',
  age_range: '8 to 9',
  duration_minutes: 45,
  objectives: [
    'Describe evaporation in their own words',
    'Plan a fair test with one thing changed',
  ],
  vocabulary: [
    { term: 'Evaporate', definition: 'To turn from a liquid into a gas.' },
    { term: 'Condense', definition: 'To turn from a gas into a liquid.' },
    { term: 'Vapour', definition: 'Water in the air that we cannot see.' },
  ],
  steps: [
    {
      step_number: 1,
      title: 'Chalk a puddle',
      description: 'Pour water on the playground and draw round its edge.',
      minutes: 10,
      grouping: 'whole_class',
    },
    {
      step_number: 2,
      title: 'Race three saucers',
      description:
        'Put one in the sun, one by a fan and one in a cupboard, and predict which dries first.',
      minutes: 25,
      grouping: 'pairs',
    },
    {
      step_number: 3,
      title: 'Go back and look',
      description: 'Draw the new edge, and write one sentence on where the water went.',
      minutes: 10,
      grouping: 'alone',
    },
  ],
  homework: 'Find two places at home where water evaporates, and one where it condenses.',
};

export const research = {
  question: 'Which inventions changed how people read?',
  answer:
    'Spectacles added decades to a reading life, movable type made books cheap, and the steam press made the daily paper possible.',
  confidence: 0.8,
  results: [
    { name: 'Spectacles', invented_year: 1286, field: 'optics' },
    { name: 'The printing press', invented_year: 1440, field: 'printing' },
    { name: 'The steam press', invented_year: 1811, field: 'power' },
  ],
  follow_ups: ['How did paper reach Europe?', 'When did most adults learn to read?'],
};

export const meeting = {
  title: 'Allotment committee',
  date: '2026-02-11',
  attendees: ['Chair', 'Treasurer', 'Secretary', 'Site warden'],
  summary:
    'The water bill has doubled, most likely from a leak by the east gate. The waiting list stands at 31.',
  decisions: [
    'Rents stay as they are for another year.',
    'Plots that fall vacant are split in two.',
  ],
  action_items: [
    { task: 'Read the meter overnight', owner: 'Site warden', due: '2026-02-15', done: true },
    { task: 'Get two quotes for the pipe', owner: 'Treasurer', due: '2026-03-01', done: false },
    { task: 'Write to the waiting list', owner: 'Secretary', due: null, done: false },
  ],
  votes: { in_favour: 3, against: 0, abstained: 1 },
};
