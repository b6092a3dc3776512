/** Loads the photo that the samples call `image`, and makes it a global for them. */
export async function loadPhoto() {
  window.image = Object.assign(new Image(), { src: 'photo.jpg' });
  await window.image.decode();
  return window.image;
}

/** A canvas's pixels, in a form that can leave the page. */
export function pixelsOn(canvas) {
  const { data, width, height } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return { data: [...data], width, height };
}
