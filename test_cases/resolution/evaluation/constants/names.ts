export enum Role {
  Tab = 'tab',
}
export const {prefix, parts: [, suffix]} = {prefix: 'app', parts: ['head', 'body']};
export default 'Panel';
