import {Component} from '@angular/core';

@Component({template: '', styleUrl: './present.css', styleUrls: []})
export class Card {}
