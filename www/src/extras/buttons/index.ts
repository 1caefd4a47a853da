export { Button, type ButtonProperties } from "./button.js";
export { Buttons, getButtons, type ButtonOptions } from "./buttons.js";
