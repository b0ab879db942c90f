import { UserError } from '../src/core/errors';

export function compileKernel(base64: string): WebAssembly.Module {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  if (WebAssembly.validate(bytes)) return new WebAssembly.Module(bytes);
  throw new UserError({
    cause: 'This browser lacks WebAssembly SIMD, which correlation needs.',
    remedy: 'Update it.',
  });
}
