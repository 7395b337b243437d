import {Component} from '@angular/core';

@Component({template: '', styleUrl: './present.scss'})
export class Styles {}
