export const SELECTOR = '[outer]';
