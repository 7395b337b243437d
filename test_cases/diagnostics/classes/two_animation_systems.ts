import {Component} from '@angular/core';

@Component({template: '<p animate.enter="in"></p>', animations: []})
export class Static {}

@Component({template: '@if (true) {<p [animate.leave]="\'out\'"></p>}', animations: []})
export class Bound {}
