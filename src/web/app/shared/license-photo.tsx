import type { VNode } from 'preact';
import { useContext, useRef } from 'preact/hooks';
import { api, call, Failure } from '../../lib/api.js';
import { asDataUrl } from '../../lib/files.js';
import { type Loading, useLoad } from '../../lib/load.js';
import { CloseContext, DialogButton } from '../../ui/dialog.js';
import { Loaded } from '../../ui/loaded.js';

/** As a data URL, since an `<img>` could not carry the token. One that cannot be drawn has failed too. */
async function fetchPhoto(id: number): Promise<string> {
  try {
    const src = await asDataUrl(
      await call(api.GET('/api/photos/{id}', { params: { path: { id } }, parseAs: 'blob' })),
    );
    await new Promise((onload, onerror) => Object.assign(new Image(), { onload, onerror, src }));
    return src;
  } catch {
    throw new Failure('No se pudo cargar la foto');
  }
}

/** Its data is null where there is no photo, and undefined until one has come. It never changes, so it is fetched once. */
export function usePhoto(id: number | null): Loading<string | null> {
  const fetched = useRef<Record<number, string>>({}).current;
  const photo = useLoad(
    async () => (id === null ? null : (fetched[id] ??= await fetchPhoto(id))),
    String(id),
  );
  if (id === null) return { data: null, busy: false };
  return photo.busy ? { busy: true } : photo;
}

export function LoadedPhoto({ from }: { from: Loading<string | null> }): VNode {
  return (
    <Loaded from={from}>{(url) => url && <img class="photo" src={url} alt="Foto de la licencia" />}</Loaded>
  );
}

export function Photo({ id }: { id: number }): VNode {
  return <LoadedPhoto from={usePhoto(id)} />;
}

export function PhotoButton({ id }: { id: number }): VNode {
  return (
    <DialogButton class="link" label="Ver foto" title="Foto de la licencia" large>
      <LargePhoto>
        <Photo id={id} />
      </LargePhoto>
    </DialogButton>
  );
}

/** Fills a large dialog. */
export function LargePhoto({ children }: { children: VNode }): VNode {
  const close = useContext(CloseContext);
  return (
    <div class="stack">
      {children}
      <div class="buttons">
        <button type="button" onClick={() => close?.()}>
          Cerrar
        </button>
      </div>
    </div>
  );
}
