export {Buttons} from './parts';
