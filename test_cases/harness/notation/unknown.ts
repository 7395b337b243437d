import {Component} from '@angular/core';

@Component({template: '<x-nowhere />'})
export class Unknown {}
