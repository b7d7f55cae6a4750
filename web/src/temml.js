// Temml as a file of its own, which the app and the lessons share.
export { default } from "temml";
