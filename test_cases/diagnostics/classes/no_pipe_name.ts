import {Pipe} from '@angular/core';

// @ts-expect-error
@Pipe({pure: false})
export class Upper {}
