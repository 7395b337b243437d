import {Chart as Plot} from './chart';
import * as $r3$ from '@angular/core';
…
$r3$.ɵɵdirectiveInject(Plot)
