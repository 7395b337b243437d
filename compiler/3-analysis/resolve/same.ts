export {sameData} from '../../1-foundations/incremental/same.ts';
