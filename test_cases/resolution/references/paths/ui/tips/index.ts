import {Tip} from './tip';

export {Tip as ɵTip};
export const TIPS = [Tip];
