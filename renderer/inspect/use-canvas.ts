import { type Ref, shallowRef, watchEffect } from 'vue';

export interface Size {
  width: number;
  height: number;
}

export function useSize(element: Readonly<Ref<Element | null>>): Readonly<Ref<Size>> {
  const size = shallowRef<Size>({ width: 0, height: 0 });
  watchEffect((onCleanup) => {
    if (!element.value) return;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      size.value = { width: contentRect.width, height: contentRect.height };
    });
    observer.observe(element.value);
    onCleanup(() => observer.disconnect());
  });
  return size;
}

/** Paints a canvas, in CSS pixels, whenever its size or anything that `paint` reads has changed. */
export function useCanvas(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  paint: (pen: CanvasRenderingContext2D, size: Size) => void,
): Readonly<Ref<Size>> {
  const size = useSize(canvas);
  watchEffect(
    () => {
      const element = canvas.value;
      const { width, height } = size.value;
      if (!element || !width || !height) return;
      const pixels = [width, height].map((length) => Math.round(length * devicePixelRatio));
      if (element.width !== pixels[0] || element.height !== pixels[1])
        [element.width, element.height] = pixels;
      const pen = element.getContext('2d')!;
      pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
      pen.clearRect(0, 0, width, height);
      paint(pen, size.value);
    },
    { flush: 'post' },
  );
  return size;
}
