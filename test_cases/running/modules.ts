import {Offset, Shape} from './shapes';

setTimeout(() => console.log('later'));
console.log(Shape.name, Shape.sides, Offset.None, Offset[2]);
