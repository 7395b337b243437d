import {Component} from '@angular/core';

@Component({templateUrl: './gone.html'})
export class Template {}

@Component({template: '', styleUrls: ['./present.css', './gone.css']})
export class Styles {}

@Component({template: '<link rel="stylesheet" href="gone.css">'})
export class Linked {}
