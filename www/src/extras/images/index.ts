// Helpers for finding images and putting them into text.

export { createImage, findImage, imageLoadPathForLibrary, imageTypes, isImageTypeAvailable } from "./find.js";
export { type ImagePlace, insertImage, insertSlicedImage, putImage, removeImages } from "./place.js";
