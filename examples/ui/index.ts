export {AmountPipe} from './amount';
export {ShareList} from './share-list';
