export { default } from '../answer';
