export * as hints from './inner';
