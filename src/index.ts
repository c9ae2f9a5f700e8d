export { LemongroveError } from './errors.js';
