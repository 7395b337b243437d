export const PALETTE = 'p {}';
