/** `trellis-ng/register`: a preload that makes Trellis the compiler of the Angular CLI's builders. */
import {watchBuilders} from './builders.ts';

watchBuilders();
