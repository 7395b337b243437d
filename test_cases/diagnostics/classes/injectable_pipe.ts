import {Injectable, Pipe} from '@angular/core';

@Injectable()
@Pipe({name: 'both'})
export class Both {}
