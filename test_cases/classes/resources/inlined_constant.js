import {PALETTE} from './palette';
