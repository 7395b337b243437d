console.log('shape loads');

export default class {
  static sides = 3;
}
