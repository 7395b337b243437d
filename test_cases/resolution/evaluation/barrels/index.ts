export * from './middle';
