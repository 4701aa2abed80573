import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { withoutDataPrefix } from '../lib/files.js';
import { useLoad } from '../lib/load.js';
import { smallPhoto } from '../lib/photo.js';
import { Frame } from './fields.js';
import type { Values } from './form-values.js';
import { Icon } from './icon.js';

export async function readPhoto(values: Values): Promise<{ foto?: string }> {
  const file = values.file('foto');
  return file ? { foto: withoutDataPrefix(await smallPhoto(file)) } : {};
}

export function PhotoField({ hint }: { hint: string }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const [file, setFile] = useState<File>();
  const preview = useLoad(
    async () => file && smallPhoto(file),
    file && `${file.name} ${file.lastModified} ${file.size}`,
  );

  /** `capture` makes a phone open its camera directly. Without it, some phones offer no camera at all. */
  function pick(camera: boolean): void {
    if (camera) input.current?.setAttribute('capture', 'environment');
    else input.current?.removeAttribute('capture');
    input.current?.click();
  }
  function remove(): void {
    input.current!.value = '';
    setFile(undefined);
    // Tells the form, which may be showing a problem with the photo.
    input.current!.dispatchEvent(new Event('input', { bubbles: true }));
  }

  return (
    <Frame name="foto" label="Foto de la licencia" hint={hint} problem={preview.failure?.message} optional>
      {(control) => (
        <div class="photo-field">
          <input
            {...control}
            ref={input}
            type="file"
            accept="image/*"
            capture="environment"
            tabIndex={-1}
            onChange={(event) => setFile(event.currentTarget.files?.[0])}
          />
          {preview.data && <img class="photo" src={preview.data} alt="La foto que se enviará" />}
          <div class="actions">
            <button type="button" class="on-touch" onClick={() => pick(true)}>
              <Icon name="camera" /> {file ? 'Tomar otra' : 'Tomar foto'}
            </button>
            <button type="button" onClick={() => pick(false)}>
              {file ? 'Elegir otra' : 'Elegir foto'}
            </button>
            {file && (
              <button type="button" class="quiet" onClick={remove}>
                Quitar la foto
              </button>
            )}
          </div>
        </div>
      )}
    </Frame>
  );
}
