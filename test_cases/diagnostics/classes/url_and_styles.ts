import {Component} from '@angular/core';

@Component({template: '', styleUrl: './present.css', styles: []})
export class Card {}
