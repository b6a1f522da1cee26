import { createRoot } from 'react-dom/client';
import Answer from './answer';

createRoot(document.querySelector('main')).render(<Answer />);
