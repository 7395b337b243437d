export {Buttons, Button, Ripple as ɵRipple} from './parts';
