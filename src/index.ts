export { printMessage as print } from './engine/print.js';
