import * as shapes from './shapes';
