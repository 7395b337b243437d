import {Component} from '@angular/core';

@Component({template: '@defer {}'})
export class Report {}
