import {Pipe} from '@angular/core';

@Pipe(null!)
export class Upper {}
