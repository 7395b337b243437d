export {Tip as ɵngExportɵTipsɵTip} from "./tip";
