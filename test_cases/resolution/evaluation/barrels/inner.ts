import {Tip as Hint} from './tip';

export const HINTS = [Hint] as const;
