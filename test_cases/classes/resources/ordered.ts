import {Component, ViewEncapsulation} from '@angular/core';

@Component({
  templateUrl: './card.html',
  styles: ['s {}', ' '],
  styleUrl: './card.css',
  encapsulation: ViewEncapsulation.None,
})
export class Card {}
