export * from './module';
export { Rating as ɵa } from './rating';
